import java.util.concurrent.TimeUnit

/** Runs further builds from a verify script, for tests that change files between builds. */
class Maven {
  File home
  File repository
  File settings
  Map<String, String> environment = [MAVEN_OPTS: '-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xmx512m']

  /**
   * Starts a build. Calling the closure waits for it, or kills it once a condition holds, and gives
   * its exit code and its log.
   */
  Closure<Map> start(File folder, List<String> arguments, Closure<Boolean> killWhen = { false }) {
    def program = System.getProperty('os.name').startsWith('Windows') ? 'bin/mvn.cmd' : 'bin/mvn'
    def command = [new File(home, program), '--batch-mode', "-Dmaven.repo.local=$repository", '--settings', settings]
    def log = File.createTempFile('build', '.log')
    def builder = new ProcessBuilder((command + arguments)*.toString())
    builder.directory(folder).redirectErrorStream(true).redirectOutput(log).environment().putAll(environment)
    def process = builder.start()
    return {
      def deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(5)
      while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
        if (killWhen() || System.nanoTime() > deadline) {
          process.descendants().forEach { it.destroyForcibly() }
          process.destroyForcibly()
        }
      }
      def result = [exit: process.exitValue(), log: log.getText('UTF-8')]
      log.delete()
      println "mvn ${arguments.join(' ')}\n$result.log"
      result
    }
  }

  String passes(File folder, String... arguments) {
    def result = start(folder, arguments.toList())()
    assert result.exit == 0
    result.log
  }

  /** A user's problem shows no stack trace, and Maven names it a MojoFailureException. */
  String fails(File folder, String... arguments) {
    def result = start(folder, arguments.toList())()
    assert result.exit != 0
    assert result.log.contains('MojoFailureException') && !result.log.contains('\tat ')
    result.log
  }
}

new Maven(home: new File(mavenHome), repository: localRepositoryPath, settings: new File(testSettings))
