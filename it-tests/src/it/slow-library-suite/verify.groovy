def plain = new File(basedir, 'plain.results').readLines() as Set
def woven = new File(basedir, 'woven.results').readLines() as Set
def differences = plain.findAll { !woven.contains(it) } + woven.findAll { !plain.contains(it) }
assert differences.isEmpty()

def passed = plain.count { it.endsWith(' SUCCESSFUL') }
assert passed > 45_000

def spies = new File(basedir, 'woven.spied').readLines()
assert spies.size() == 6 && !spies.any { it.startsWith('0 ') }
