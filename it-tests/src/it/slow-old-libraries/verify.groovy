def log = new File(basedir, 'build.log').text
assert log.contains('Tests run: 2, Failures: 0, Errors: 0')
assert log.contains('Tests run: 2, Failures: 0, Errors: 1')
assert log.contains('surrogate.pointcut needs AspectJ 1.9.7 or later. The test class path has AspectJ 1.8.14')

// The lines to paste name the version that Surrogate depends on.
def dependedOn = (new File(basedir, 'pom.xml').text =~ /Surrogate brings AspectJ ([\d.]*\d)/)[0][1]
assert log.contains("<artifactId>aspectjweaver</artifactId><version>$dependedOn</version>")
assert log.contains("testImplementation 'org.aspectj:aspectjweaver:$dependedOn'")
