def mvn = evaluate(new File(repositoryRoot, 'src/it/builds.groovy'))

// The Invoker's build was plain. This one differs in all that must not matter.
def other = new File(basedir, 'else where')
def sources = new File(basedir, 'src/main/drrim')
sources.eachFileRecurse(groovy.io.FileType.FILES) { file ->
  def copy = new File(other, 'inputs/' + sources.relativePath(file))
  copy.parentFile.mkdirs()
  copy.setText(file.getText('UTF-8').replace('\n', '\r\n'), 'UTF-8')
}
new File(other, 'pom.xml').text = new File(basedir, 'pom.xml').text
// Turkish with Arabic digits: its own letter case, its own decimal mark, and no ASCII digit.
mvn.environment.MAVEN_OPTS += ' -Duser.language=tr -Duser.country=TR -Duser.extensions=u-nu-arab'
mvn.environment.MAVEN_OPTS += ' -Duser.timezone=Pacific/Chatham -Dfile.encoding=ISO-8859-1'
mvn.environment.JAVA_HOME = otherJdk
def sameJdk = new File(otherJdk).canonicalPath == new File(System.getProperty('java.home')).canonicalPath
if (sameJdk) {
  // The Invoker sends System.out to a file.
  new PrintStream(new FileOutputStream(FileDescriptor.out), true).println('Not run: the bytes on another JDK: -Ddrrim.test.otherJdk names none')
}
def options = ['-Ddrrim.sourceDirectory=inputs', '-Ddrrim.cacheDirectory=cache', '-Ddrrim.threads=1']

def shards = (1..2).collect { mvn.start(other, ['drrim:solve', "-Ddrrim.shard=$it/2"] + options) }*.call()
assert shards*.exit == [0, 0]
assert shards[0].log.contains('Shard 1/2 has put 3 of 5 cases in the cache')
assert shards[1].log.contains('Shard 2/2 has put 2 of 5 cases in the cache')
assert !new File(other, 'target/drrim').exists()

assert mvn.passes(other, 'verify', 'drrim:export', *options).count(' cached') == 5

def outputs = { File project ->
  def target = new File(project, 'target')
  def digests = new TreeMap()
  target.eachFileRecurse(groovy.io.FileType.FILES) { digests[target.relativePath(it)] = it.bytes.sha256() }
  digests.findAll { name, digest -> !name.endsWith('timings.json') && !name.startsWith('drrim-cache') }
}
assert outputs(basedir).keySet().containsAll(['drrim/winter/result.json', 'drrim-export/winter/tables.xlsx',
    'shards-give-the-same-bytes-1.0-results.zip'])
assert outputs(other).keySet() == outputs(basedir).keySet()

// A workbook has the same bytes on one JDK, and the same cells on all. Their compression may differ.
def cells = { File workbook ->
  new java.util.zip.ZipFile(workbook).withCloseable { zip ->
    zip.entries().toList().findAll { it.name.startsWith('xl/') }.collectEntries {
      [it.name, zip.getInputStream(it).bytes.sha256()]
    }
  }
}
def differing = (outputs(other) - outputs(basedir)).keySet()
differing.findAll { it.endsWith('.xlsx') }.each { assert cells(new File(other, "target/$it")) == cells(new File(basedir, "target/$it")) }
assert differing.findAll { sameJdk || !(it.endsWith('.xlsx') || it.endsWith('-results.zip')) }.isEmpty()
