def log = new File(basedir, 'build.log').text
def results = new File(basedir, 'target/drrim/one-hour/dr-rim')

assert log.contains('Attack on study one-hour, case dr-rim')
assert log.contains('With meter noise of 0.2 % and a false-alarm rate of 5 %')
assert log =~ /flags (\d\.\d) % of honest readings, 100\.0 % with the loads falsified alone, and \1 % under the coordinated attack/
assert log.contains('Securing load meters takes totalCost from 197.44 to ')
assert log.contains('The meters are chosen one after another')

// The solve that followed has kept the tables.
['summary', 'detection', 'readings', 'meters', 'flows', 'voltages', 'ranking', 'curve'].each {
  assert new File(results, "attack-${it}.csv").isFile()
}
def rows = { name -> new File(results, name).readLines().tail()*.split(',', -1) }
assert rows('attack-curve.csv').size() == 3
assert rows('attack-ranking.csv').count { it[3] != '' } == 1

assert log.contains('drrim.meterNoise must be from 0.000001 to 0.5, not 1; 1 % is 0.01')
assert log.contains('drrim.securedMeters is "all"; give a whole number')
// The last build gave the attacker a budget.
def budget = new File(results, '../deterministic/attack-budget.csv').readLines().tail()*.split(',', -1)
assert budget.collect { it[1] } == ['3', '9']
assert log.contains('Against an attacker with 9 meters, worstCost is ')
assert !log.contains('\tat ')
