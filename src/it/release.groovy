// Holds a release's project, baseline and archives to this one. Each is as that release made it, by
// init, compare and package. Only the pages and the workbook were taken out of the results, for their
// size. goals.txt lists that release's goals and parameters. Never write any of them anew.
import groovy.xml.XmlSlurper
import java.util.zip.ZipFile

def mvn = evaluate(new File(repositoryRoot, 'src/it/builds.groovy'))
def log = new File(basedir, 'build.log').text
assert log =~ /Study example .* the baseline/ && !log.contains('DRIFT')

// Every table is still written, and no column has moved.
new ZipFile(new File(basedir, 'archives/results.zip')).withCloseable { archive ->
  def tables = archive.entries().findAll { it.name ==~ /example\/.+\/.+\.csv/ }
  assert tables.size() == tableCount
  tables.each { table ->
    def header = archive.getInputStream(table).readLines('UTF-8')[0]
    assert (new File(basedir, "target/drrim/$table.name").readLines('UTF-8')[0] + ',').startsWith(header + ',')
  }
}

def published = new File(localRepositoryPath, "org/drrim/it/$stored/1.0")
published.mkdirs()
['inputs', 'results'].each {
  new File(published, "$stored-1.0-${it}.zip").bytes = new File(basedir, "archives/${it}.zip").bytes
}
def compare = ['--offline', 'drrim:solve', 'drrim:compare', "-Ddrrim.baseline=org.drrim.it:$stored:1.0"] as String[]
assert mvn.passes(basedir, compare).contains("the baseline org.drrim.it:$stored:1.0")

// The inputs archive serves as data, and a real change still shows against the results archive.
def study = new File(basedir, 'src/main/drrim/example.study.yaml')
study.text = study.text.replace('[tables]', "['mvn:org.drrim.it:$stored:1.0/tables']") + 'loadScale: 1.05\n'
assert new File(basedir, 'src/main/drrim/tables').deleteDir()
log = mvn.fails(basedir, *compare, '-Ddrrim.explain', '-Ddrrim.case=dr-rim')
assert log =~ /dr-rim +totalCost +DRIFT +$totalCost/
assert log.contains('by period: ') && log =~ /setting loadScale \+\d+/ && !log.contains('  table ')

def jar = new File(localRepositoryPath, "org/drrim/drrim-maven-plugin/$pluginVersion/drrim-maven-plugin-${pluginVersion}.jar")
def plugin = new ZipFile(jar).withCloseable { new XmlSlurper().parse(it.getInputStream(it.getEntry('META-INF/maven/plugin.xml'))) }
new File(basedir, 'goals.txt').splitEachLine(' ') { words ->
  def mojo = plugin.mojos.mojo.find { it.goal.text() == words[0] }
  def parameters = mojo.parameters.parameter.collect { (it.alias.text() ?: it.name.text()) + mojo.configuration[it.name.text()].text() }
  assert (mojo.phase.text() ?: 'none') == words[1]
  assert parameters.containsAll(words.drop(2))
}
true
