assert new File(basedir, 'build.log').text.count('Tests run: 6, Failures: 0, Errors: 0, Skipped: 0') == 5
