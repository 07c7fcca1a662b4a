// The power, gas and heat system that drrim:init writes.
def tables = new File(basedir, 'src/main/drrim/tables')
tables.mkdirs()
new File(repositoryRoot, 'drrim-core/src/main/resources/org/drrim/init/example').eachFile {
  new File(tables, it.name).bytes = it.bytes
}
true
