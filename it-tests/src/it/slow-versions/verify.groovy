def builds = new File(basedir, 'build.log').text.split('Scanning for projects').tail()
def early = 'WARNING: System.currentTimeMillis() ran for real while EarlyTest was being constructed'
assert builds.every { it.count(early) == 1 }

def warnings = builds.collect { it.substring(it.indexOf('T E S T S')).replace(early, '').findAll(/WARNING: .*/) }

// Only the build that self-attaches on JDK 25 is warned, and only of that.
assert warnings.findIndexValues { it } == [4]
assert warnings[4].every { it =~ /agent|serviceability/ }
