def log = new File(basedir, 'build.log').text
assert log.count(':: Spring Boot ::') == 1
assert log.contains('Tests run: 11, Failures: 0')
