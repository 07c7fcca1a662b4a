def mvn = evaluate(new File(repositoryRoot, 'src/it/builds.groovy'))

def archive = new File(localRepositoryPath, "org/apache/maven/apache-maven/$newerMaven/apache-maven-$newerMaven-bin.zip")
new java.util.zip.ZipFile(archive).withCloseable { zip ->
  zip.entries().findAll { !it.directory }.each { entry ->
    def file = new File(basedir, entry.name)
    file.parentFile.mkdirs()
    file.bytes = zip.getInputStream(entry).bytes
  }
}
mvn.home = new File(basedir, "apache-maven-$newerMaven")
new File(mvn.home, 'bin/mvn').executable = true

def log = mvn.passes(basedir, '--show-version', 'verify', 'drrim:compare', 'drrim:export', 'drrim:attack',
    '-Ddrrim.securedMeters=0', '-Ddrrim.maxTotalCost=300', '-Dmaven.plugin.validation=verbose')
assert log.contains("Apache Maven $newerMaven")
assert log.contains('Study one-hour has the results of the baseline')
assert !(log =~ /(?i)plugin.*validation issues/)
