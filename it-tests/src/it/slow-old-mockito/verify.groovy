assert new File(basedir, 'build.log').text.count('Tests run: 1, Failures: 0, Errors: 0, Skipped: 0, Time') == 3
