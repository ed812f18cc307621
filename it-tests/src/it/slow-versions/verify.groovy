def builds = new File(basedir, 'build.log').text.split('Scanning for projects').tail()
def warnings = builds.collect { it.substring(it.indexOf('T E S T S')).findAll(/WARNING: .*/) }

// Only the build that self-attaches on JDK 25 is warned, and only of that.
assert warnings.findIndexValues { it } == [4]
assert warnings[4].every { it =~ /agent|serviceability/ }
