def log = new File(basedir, 'build.log').text
def results = new File(basedir, 'target/drrim/one-hour/dr-rim/operate')

assert log =~ /the results are missing.*run mvn drrim:solve first/
assert log =~ /\[ERROR\] study one-hour, case dr-rim: No dispatch meets the readings of period 1/
assert log =~ /\[WARNING\] study one-hour, case dr-rim: No dispatch meets the readings of period 1/
assert log.contains('The build goes on, since haltOnFailure is false')
assert !log.contains('\tat ')

assert new File(results, 'set-points.csv').text.startsWith('period,element,scheduled,set point,change')
assert new File(results, 'costs.csv').readLines()[1].split(',')[2] == 'no'
assert new File(results, 'report.html').isFile()
