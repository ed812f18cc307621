// Gives the copies of all consumer projects the linter, whatever their parent is. The property "lint" switches it on.
def profile = new File(basedir, 'linter.xml').text
        .replace('@errorprone@', errorprone)
        .replace('@errorprone.version@', errorproneVersion)
        .replace('@nullaway.version@', nullawayVersion)

basedir.parentFile.listFiles().findAll { it.name != basedir.name }.collect { new File(it, 'pom.xml') }.each { pom ->
    def text = pom.getText('UTF-8')
    if (!text.contains('<profiles>')) {
        text = text.replace('</project>', '<profiles></profiles></project>')
    }
    pom.setText(text.replace('<profiles>', '<profiles>' + profile), 'UTF-8')
}
true
