import groovy.xml.XmlSlurper

def log = new File(basedir, 'build.log').text
def premium = /study one-hour, case robust: totalCost is 204\.8\d*, above the maximum 202\.8\d* \(\+10% on 184\.36\d* in case deterministic\)/

assert log =~ /\[ERROR] study one-hour: the results are missing.*run mvn drrim:solve first/
assert log =~ /\[WARNING] $premium/
assert log.contains('The build goes on, since haltOnFailure is false')
assert log =~ /\[ERROR] $premium/
assert log =~ /\[ERROR] study one-hour, case robust: totalCost is 204\.8\d*, above the maximum 200\b/
assert log.contains('[WARNING] no goal takes the property drrim.attackLevel')
assert !log.contains('the property drrim.haltOnFailure')
assert !log.contains('MojoExecutionException')

def suite = new XmlSlurper().parse(new File(basedir, 'target/drrim/TEST-drrim-check.xml'))
assert suite.testcase.size() == 8 && suite.testcase.failure.size() == 2
