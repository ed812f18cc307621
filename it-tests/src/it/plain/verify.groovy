assert new File(basedir, 'build.log').text.contains('Tests run: 7, Failures: 0')

new java.util.zip.ZipFile(new File(basedir, 'target/plain-1.jar')).withCloseable { jar ->
    def classes = jar.entries().findAll { it.name.endsWith('.class') }
    assert classes*.name.sort() == ['com/acme/Invoice.class']
    classes.each { assert !(jar.getInputStream(it).getText('ISO-8859-1') =~ /(?i)aspectj|surrogate/) }
}

// Byte Buddy is at its agent's version, and not at AssertJ's.
def report = new File(basedir, 'target/surefire-reports').listFiles().find { it.name.endsWith('.xml') }.text
assert report.contains("byte-buddy-${(report =~ /byte-buddy-agent-([\d.]+)\.jar/)[0][1]}.jar")
true
