def mvn = evaluate(new File(repositoryRoot, 'src/it/builds.groovy'))
def cache = new File(basedir, 'target/drrim-cache')

def killed = mvn.start(basedir, ['drrim:solve']) { cache.list().any { it.endsWith('.case') } }()

assert killed.exit != 0 && !killed.log.contains('BUILD ')
assert !new File(basedir, 'target/drrim/long/result.json').exists()
