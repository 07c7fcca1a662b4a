import java.util.regex.Pattern

assert new File(basedir, 'build.log').text =~ /there is no such folder; run Maven in a study project's folder/

def mvn = evaluate(new File(repositoryRoot, 'src/it/builds.groovy'))
def page = new File(repositoryRoot, 'docs/tutorial.md')
def folder = new File(basedir, 'my first study')
def data = new File(page.parentFile, (page.getText('UTF-8') =~ /\]\((\S+\.m)\)/)[0][1])
folder.mkdir()
new File(folder, data.name).bytes = data.bytes

// Each block of the page is a step. The prose before it names the file that it goes into.
def log = ''
def steps = (page.getText('UTF-8') =~ /(?s)(.*?)```(\w+)\n(.*?)```/).collect { it.drop(1) }
steps.each { prose, language, block ->
  def file = { new File(folder, (prose =~ /`(pom\.xml|src\/[^`]+)`/).collect { it[1] }.last()) }
  switch (language) {
    case 'sh':
      def words = block.replace('"', '').tokenize()
      assert words.head() == 'mvn'
      log = mvn.start(folder, words.tail())().log
      break
    case 'text':
      block.eachLine { line -> assert log =~ line.split('…').collect { Pattern.quote(it) }.join('.*') }
      break
    case 'yaml':
      file() << block
      break
    case 'xml':
      file().text = file().text.replaceAll(/(?s)<rules>.*<\/rules>/) { block }
      break
    default:
      assert false: "no step for a block of $language"
  }
}
assert steps.count { it[1] == 'sh' } == 5
assert new File(folder, (page.getText('UTF-8') =~ /Open `(\S+)`/)[0][1]).exists()

// Drift gives the command that accepts it.
def engine = new File(folder, 'src/main/drrim/weak-line/gen.csv')
engine.text = 'id,bus,Pmax,c1\nengine,' + engine.readLines()[1].split(',')[1] + ',1,200\n'
log = mvn.fails(folder, 'verify')
assert log.contains('input weak-line/gen.csv has changed')
assert log.contains('To accept the new results, run: mvn drrim:compare "-Ddrrim.accept=true"')
