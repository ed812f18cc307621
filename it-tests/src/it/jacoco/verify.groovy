def coverage = { run -> new File(basedir, "reports/$run/jacoco.xml").text.find(/<package .*/) }
def unwoven = coverage('unwoven')
assert unwoven =~ /<counter type="BRANCH" missed="1" covered="1"/
['self-attach', 'jacoco-first', 'surrogate-first', 'build-time'].each { assert coverage(it) == unwoven }
true
