import groovy.xml.XmlSlurper

def passed = { String module, String stage ->
    new File(basedir, "$module/target/$stage").listFiles().findAll { it.name.endsWith('.xml') }.collectMany { report ->
        new XmlSlurper().parse(report).testcase.findAll { it.skipped.isEmpty() }.collect { "${it.@classname}.${it.@name}" }
    }.toSorted()
}
for (module in ['shop', 'powermock1', 'partly']) {
    assert passed(module, 'before').size() > 1
    assert passed(module, 'after') == passed(module, 'before')
}

def withPowerMock = []
basedir.eachFileRecurse { file ->
    if (file.name ==~ /.*\.java|pom\.xml/ && file.text.contains('org.powermock')) {
        withPowerMock << basedir.toPath().relativize(file.toPath()).join('/')
    }
}
assert withPowerMock.toSorted() == ['partly/pom.xml', 'partly/src/test/java/com/acme/partly/LeftTest.java']
assert new File(basedir, 'powermock1/pom.xml').text =~ /mockito-inline<\/artifactId>\s*<version>4\.11/
assert !new File(basedir, 'partly/pom.xml').text.contains('reuseForks')

def log = new File(basedir, 'build.log').text
assert log.contains('LeftTest.java:17: static methods cannot have the default answer RETURNS_MOCKS')
assert log.contains('PowerMock test classes: 5 converted, 1 left.')
assert log.contains('PowerMock test classes: 0 converted, 1 left.')
