def log = new File(basedir, 'build.log').text
assert log.count('Tests run: 3, Failures: 0, Errors: 0, Skipped: 0') == 2
assert !log.contains('[Surrogate]')
