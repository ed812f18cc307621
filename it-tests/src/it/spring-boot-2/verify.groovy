def log = new File(basedir, 'build.log').text
assert log =~ /surefire(-plugin)?:2\.22\.2:test/
assert log.contains('Tests run: 4, Failures: 0, Errors: 0')
assert !log.contains('[Surrogate]') && !(log =~ /\tat /)
