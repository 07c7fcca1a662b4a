def log = new File(basedir, 'build.log').text

assert log =~ /Java ran out of memory with a heap of 4\d MB; give it more: set MAVEN_OPTS=-Xmx512m/
assert log.contains('MojoFailureException') && !log.contains('\tat ')
assert !new File(basedir, 'target/drrim/large/result.json').exists()
