def log = new File(basedir, 'build.log').text
assert log.findAll(/Tests run: 1, Failures: 0/).size() >= 3
assert !(log =~ /(?i)warning/)
