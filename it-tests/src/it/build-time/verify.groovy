def log = new File(basedir, 'build.log').text
def builds = log.split('Scanning for projects').tail()
assert builds.findIndexValues { it.contains('Tests run: 10, Failures: 0, Errors: 0') } == [0, 2, 6]
// Only the build in which nothing has changed spares the compilers.
assert builds.findIndexValues { !it.contains('Showing AJC message') } == [1]
assert !builds[1].contains('Compiling ')
assert log.contains('Tests run: 11, Failures: 0, Errors: 1')
assert log.contains('field OutsideThePointcut.nanos: A mock of System.nanoTime() cannot take effect')
assert log.contains('|| call(* java.lang.System.nanoTime())')
assert !(log =~ /\[WARNING] (?!The requested profile)/)
assert !new File(basedir, 'target/test-classes/com/acme/Obsolete.class').exists()

new java.util.zip.ZipFile(new File(basedir, 'target/build-time-1.jar')).withCloseable { jar ->
    def classes = jar.entries().findAll { it.name.endsWith('.class') }
    assert classes*.name.sort() == ['com/acme/Audit.class', 'com/acme/Session.class']
    classes.each { assert !(jar.getInputStream(it).getText('ISO-8859-1') =~ /(?i)aspectj|surrogate/) }
}
true
