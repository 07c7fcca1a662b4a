import groovy.json.JsonSlurper

def mvn = evaluate(new File(repositoryRoot, 'src/it/builds.groovy'))
def results = ['east', 'west'].collect { new File(basedir, "$it/target/drrim/both/result.json") }
def cases = { File result -> new JsonSlurper().parse(result).cases }

assert new JsonSlurper().parse(results[0]).solverVersions.highs == '1.12.0'
assert cases(results[0]).every { (it.metrics.totalCost / 197.4398 - 1).abs() < 1e-4 }
assert cases(results[0]) == cases(results[1])

// The local repository is now an offline bundle, and holds the library unpacked.
def unpacked = {
  def files = [:]
  new File(localRepositoryPath, 'com/google/ortools').eachFileRecurse { if (it.name =~ /highs\./) files[it] = it.lastModified() }
  files
}
def before = unpacked()
def solved = cases(results[0])
assert before.keySet().any { it.parentFile.name == ortoolsVersion }
def east = new File(basedir, 'east')
mvn.passes(east, '--offline', 'verify', '-Ddrrim.force', '-Ddrrim.threads=1')
assert cases(results[0]) == solved
assert unpacked() == before

mvn.environment.MAVEN_OPTS += ' -Dos.arch=riscv64'
assert mvn.fails(east, '--offline', 'verify', '-Ddrrim.force').contains(
    'case native cannot be solved: This case needs the solver HiGHS, which has no build for this platform')
assert cases(results[0]).collectEntries { [it.name, it.status] } == [java: 'optimal']
