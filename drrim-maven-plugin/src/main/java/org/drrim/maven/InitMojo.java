package org.drrim.maven;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.drrim.InitOptions;
import org.drrim.SolveOptions;
import org.drrim.StudyProject;
import org.drrim.result.Coordinates;
import org.eclipse.aether.RepositorySystem;
import org.jspecify.annotations.Nullable;

/**
 * Writes a working study project, around your data or around a small example. It needs no project,
 * overwrites nothing, and marks each value that it makes up.
 */
@Mojo(name = "init", requiresProject = false, aggregator = true, threadSafe = true)
public final class InitMojo extends DrrimMojo {
  private static final String NUMBER = "-?(\\d+\\.?\\d*|\\.\\d+)";

  /**
   * The data to copy in: case files, workbooks, sheets and folders, with commas between them. Or a
   * shared study: its inputs archive, its folder, or <code>mvn:groupId:artifactId:version</code>.
   */
  @Parameter(property = "drrim.from")
  private @Nullable String from;

  /**
   * How some of those files are to be read: entries of data as a study file has them, with commas
   * between them.
   */
  @Parameter(property = "drrim.entries")
  private @Nullable String entries;

  /** The line-to-line voltage in kV, for sheets in ohms or amperes that give none. */
  @Parameter(property = "drrim.baseKV")
  private @Nullable String baseKV;

  /** The base power in MVA, for sheets in per unit that give none. */
  @Parameter(property = "drrim.baseMVA")
  private @Nullable String baseMVA;

  /** The number of the supply's bus, where no bus has type 3. */
  @Parameter(property = "drrim.supplyBus")
  private @Nullable String supplyBus;

  /** The price of a MWh, where the data have none. 50, if unset. */
  @Parameter(property = "drrim.price")
  private @Nullable String price;

  /** How far the proposed ratings lie above the case's own flows. 20%, if unset. */
  @Parameter(property = "drrim.headroom")
  private @Nullable String headroom;

  @Inject private RepositorySystem repositories;

  /** The folder of the new project. */
  @Parameter(property = "drrim.directory", defaultValue = ".")
  private String directory;

  @Override
  void run() throws MojoFailureException {
    checkGiven();
    SolveOptions options = SolveOptions.defaults().listener(progress());
    Path project = resolve(directory);
    report(StudyProject.init(project, start(), options));
    getLog().info("Next, run:");
    if (!project.equals(resolve("."))) {
      getLog().info("  cd \"" + project + "\"");
    }
    getLog().info("  mvn verify");
  }

  private InitOptions start() throws MojoFailureException {
    InitOptions start =
        origin(from == null ? "" : from.strip())
            .archives(
                new RepositoryArchives(
                    repositories, session, session.getCurrentProject(), Optional.empty()));
    start = entries == null ? start : start.entries(entries);
    start = baseKV == null ? start : start.baseKv(number("baseKV", baseKV, NUMBER, "12.66"));
    start = baseMVA == null ? start : start.baseMva(number("baseMVA", baseMVA, NUMBER, "100"));
    start =
        supplyBus == null
            ? start
            : start.supplyBus((int) number("supplyBus", supplyBus, "\\d{1,9}", "1"));
    start = price == null ? start : start.price(number("price", price, NUMBER, "50"));
    return headroom == null
        ? start
        : start.headroom(number("headroom", headroom, NUMBER + " ?%?", "20%"));
  }

  /** A comma parts several paths, unless it is in the name of one that exists. */
  private InitOptions origin(String typed) throws MojoFailureException {
    Optional<Coordinates> published = Coordinates.parse(typed);
    if (published.isPresent()) {
      return InitOptions.from(published.get());
    } else if (typed.startsWith("mvn:")) {
      throw new MojoFailureException(
          "drrim.from is \"" + typed + "\"; write mvn:groupId:artifactId:version");
    }
    boolean whole = !typed.isEmpty() && Files.exists(resolve(typed));
    return InitOptions.from(
        (whole ? Stream.of(typed) : Stream.of(typed.split(",", -1)))
            .map(String::strip)
            .filter(path -> !path.isEmpty())
            .map(this::resolve)
            .toList());
  }

  private static double number(String name, String typed, String form, String example)
      throws MojoFailureException {
    if (!typed.strip().matches(form)) {
      throw new MojoFailureException(
          "drrim.%s is \"%s\"; write a number such as %s".formatted(name, typed, example));
    }
    return Double.parseDouble(typed.replace("%", "")) / (typed.contains("%") ? 100 : 1);
  }

  private Path resolve(String typed) {
    return UserPaths.resolve(Path.of(session.getExecutionRootDirectory()), typed);
  }
}
