import groovy.json.JsonSlurper

def result = new JsonSlurper().parse(new File(basedir, 'target/drrim/native/result.json'))

assert result.solverVersions == [glop: ortoolsVersion]
assert (result.cases[0].metrics.totalCost / 197.4398 - 1).abs() < 1e-4
