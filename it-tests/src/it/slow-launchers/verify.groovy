def log = new File(basedir, 'build.log').text
assert log.contains('Running com.acme.PackagedIT')
assert log =~ /1 tests successful/
assert log.contains("the tests run inside Maven's own JVM (forkCount=0)")

def loadedByMaven = basedir.listFiles().findAll { it.name.endsWith('.classes') }*.text
assert loadedByMaven.size() == 6
assert loadedByMaven.any { it.contains('net.sf.surrogate') }
assert loadedByMaven.count { it.contains('sun.instrument.InstrumentationImpl') } == 0
