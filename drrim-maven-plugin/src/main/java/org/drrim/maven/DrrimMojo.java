package org.drrim.maven;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.drrim.Outcome;
import org.drrim.ProgressListener;
import org.drrim.StudyException;

/** Logs a goal's outcome, and tells the user's problems from the plugin's own faults. */
abstract class DrrimMojo extends AbstractMojo {
  /** Skips the goal. */
  @Parameter(property = "drrim.skip", defaultValue = "false")
  private boolean skip;

  @Parameter(defaultValue = "${session}", readonly = true, required = true)
  MavenSession session;

  @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
  MojoExecution execution;

  private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();

  abstract void run() throws MojoFailureException;

  @Override
  public final void execute() throws MojoExecutionException, MojoFailureException {
    if (skip) {
      getLog().info("Skipped, since drrim.skip is set");
      return;
    }
    try {
      run();
    } catch (StudyException e) {
      throw failure(e.problems(), "");
    } catch (CancellationException e) {
      throw new MojoFailureException(
          "The solve was cancelled; the next run keeps the cases that are already solved");
    } catch (RuntimeException e) {
      throw new MojoExecutionException(
          "This is a fault in DR-RIM, not in your study. Please report it with the output of mvn -e: "
              + e.getMessage(),
          e);
    } finally {
      timer.shutdownNow();
    }
  }

  /** Refuses whatever Maven would drop in silence, from the command line or from a POM. */
  final void checkGiven() throws MojoFailureException {
    report(GivenProperties.check(session, execution.getMojoDescriptor().getPluginDescriptor()));
    report(GivenConfiguration.check(session, execution));
  }

  /** Starts a log of progress, which lasts as long as the goal. */
  @SuppressWarnings("FutureReturnValueIgnored") // The timer is stopped as a whole.
  final ProgressListener progress() {
    ProgressLog progress = new ProgressLog(getLog()::info, System::nanoTime);
    timer.scheduleWithFixedDelay(progress::breakSilence, 1, 1, TimeUnit.SECONDS);
    return progress;
  }

  /** Logs an outcome, and fails the build on its failures. */
  final void report(Outcome outcome) throws MojoFailureException {
    report(outcome, true, "");
  }

  /** Logs failures as errors that halt the build, or else as warnings. */
  final void report(Outcome outcome, boolean halt, String advice) throws MojoFailureException {
    byLine(outcome.warnings(), getLog()::warn);
    byLine(outcome.summary(), getLog()::info);
    if (!outcome.passed()) {
      if (halt) {
        throw failure(outcome.failures(), advice);
      }
      byLine(outcome.failures(), getLog()::warn);
      getLog().warn(("The build goes on, since haltOnFailure is false. " + advice).strip());
    }
  }

  /** Maven prints the exception's message last, so it repeats the first problem's first line. */
  private MojoFailureException failure(List<String> problems, String advice) {
    byLine(problems, getLog()::error);
    String first = problems.get(0).lines().findFirst().orElse("");
    String rest = problems.size() == 1 ? "" : " (and " + (problems.size() - 1) + " more, above)";
    return new MojoFailureException(first + rest + (advice.isEmpty() ? "" : "\n" + advice + "\n"));
  }

  private static void byLine(List<String> messages, Consumer<String> log) {
    messages.stream().flatMap(String::lines).forEach(log);
  }
}
