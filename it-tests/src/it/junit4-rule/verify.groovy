def log = new File(basedir, 'build.log').text
assert log.count('Tests run: 9, Failures: 0, Errors: 0, Skipped: 0\n') == 2
assert log.count('Tests run: 8, Failures: 0, Errors: 0, Skipped: 0\n') == 1
assert !log.contains('WARNING:')
