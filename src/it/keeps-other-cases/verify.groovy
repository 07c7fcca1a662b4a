import groovy.json.JsonSlurper

def log = new File(basedir, 'build.log').text
def cases = new JsonSlurper().parse(new File(basedir, 'target/drrim/mixed/result.json')).cases

assert cases.collectEntries { [it.name, it.status] } ==
    ['out-of-reach': 'infeasible', 'cut-short': 'gap-not-reached', sound: 'optimal']
assert log.contains('[ERROR] study mixed, case out-of-reach is infeasible')
assert log.contains('[ERROR]   ' + cases[0].explanation[0])
assert log.contains('[ERROR] study mixed, case cut-short did not reach its gap')
assert log.contains('[ERROR] study mixed, case native cannot be solved: "solver: glop" needs OR-Tools')
assert log.contains('<artifactId>ortools-java</artifactId>')
assert log.contains("<version>$ortoolsVersion</version>")
assert log.contains('MojoFailureException') && !log.contains('\tat ')
