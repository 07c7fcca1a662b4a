def log = new File(basedir, 'build.log').text

assert log =~ /\[ERROR] winter.study.yaml:3: unknown setting "attacklevl"; did you mean "attackLevel"\?/
assert log =~ /\[ERROR] tables.bus.csv, row 3, column Pd: .*lots/
assert log =~ /\[ERROR] tables.branch.csv.*column x is missing/
assert log =~ /\[ERROR] tables.gen.csv, row 3, column bus: .*7/
assert log.contains('MojoFailureException') && !log.contains('\tat ')
assert !new File(basedir, 'target/drrim').exists()
