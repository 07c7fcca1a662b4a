def log = new File(basedir, 'build.log').text

assert log.contains('Cases: [deterministic, dr-rim]')
assert (log =~ /Exports (\S+)/).collect { it[1] }.sort() == ['org.drrim', 'org.drrim.result']
assert new File(basedir, 'results/example').list().toList().containsAll(['report.html', 'results.xlsx'])
