def log = new File(basedir, 'build.log').text
assert log.count('Tests run: 2, Failures: 0, Errors: 0, Skipped: 0\n') == 2
assert log.contains('no weaver is running. Start the test JVM with -javaagent')
