// OpenRewrite skips what the enclosing Git repository ignores, as it does this copy. So the copy gets one of its own.
['objects', 'refs'].each { new File(basedir, ".git/$it").mkdirs() }
new File(basedir, '.git/HEAD').text = 'ref: refs/heads/main\n'
true
