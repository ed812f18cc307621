def builds = new File(basedir, 'build.log').text.split('Scanning for projects').tail()
def early = 'WARNING: System.currentTimeMillis() ran for real while EarlyTest was being constructed'
assert builds.every { it.count(early) == 1 }

def warnings = builds.collect { it.substring(it.indexOf('T E S T S')).replace(early, '').findAll(/WARNING: .*/) }

// Only the builds that self-attach on JDK 25 and 21 are warned, and only of that.
assert warnings.findIndexValues { it } == [4, 8]
assert warnings.flatten().every { it =~ /agent|serviceability/ }
