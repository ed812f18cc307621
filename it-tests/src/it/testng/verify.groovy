def builds = new File(basedir, 'build.log').text.split('Scanning for projects').tail()
def totals = builds.collect { it.findAll(/Tests run: \d+, Failures: \d+, Errors: \d+, Skipped: \d+/).last() }

assert totals[0, 1, 3].every { it == 'Tests run: 14, Failures: 0, Errors: 0, Skipped: 0' }
// Before 3.6, Surefire also counts the two set-up methods that were not run.
assert totals[2] == 'Tests run: 5, Failures: 2, Errors: 0, Skipped: 2'
assert totals[4] == 'Tests run: 3, Failures: 1, Errors: 1, Skipped: 0'
assert builds[2, 4].every { it.contains('Fines.centsPerDay() was called 0 times') && it.contains('no method named') }
assert builds.every { !it.contains('[Surrogate]') }
