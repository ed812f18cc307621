assert new File(basedir, 'build.log').text.contains('Tests run: 6, Failures: 0')

new java.util.zip.ZipFile(new File(basedir, 'target/plain-1.jar')).withCloseable { jar ->
    def classes = jar.entries().findAll { it.name.endsWith('.class') }
    assert classes*.name.sort() == ['com/acme/Invoice.class']
    classes.each { assert !(jar.getInputStream(it).getText('ISO-8859-1') =~ /(?i)aspectj|surrogate/) }
}
true
