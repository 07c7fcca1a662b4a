package org.drrim.maven;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.model.BuildBase;
import org.apache.maven.model.Model;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginContainer;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.model.Profile;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/**
 * One {@code <configuration>} of this plugin as a POM has it, before Maven merges and filters it.
 *
 * @param file what messages call the POM
 * @param execution the id of its execution, or empty where it is the whole plugin's
 */
record PomBlock(String file, String execution, List<Xpp3Dom> elements) {
  static final String ARTIFACT = "drrim-maven-plugin";
  static final String PLUGIN = "org.drrim:" + ARTIFACT;

  /** The blocks that reach a project: its own, its parents', and those of their active profiles. */
  static List<PomBlock> of(MavenProject project) {
    List<PomBlock> blocks = new ArrayList<>();
    Plugin effective = project.getPlugin(PLUGIN);
    List<Xpp3Dom> common = children(effective == null ? null : effective.getConfiguration());
    for (MavenProject pom = project; pom != null; pom = pom.getParent()) {
      Model written = pom.getOriginalModel();
      if (written == null) {
        continue;
      }
      List<@Nullable BuildBase> builds = new ArrayList<>();
      builds.add(written.getBuild());
      for (Profile profile : written.getProfiles()) {
        if (isActive(profile, pom, project)) {
          builds.add(profile.getBuild());
        }
      }
      for (BuildBase build : builds) {
        if (build != null) {
          boolean own = pom.equals(project);
          blocks.addAll(in(build, name(pom, project), own, common));
          blocks.addAll(in(build.getPluginManagement(), name(pom, project), own, common));
        }
      }
    }
    return blocks;
  }

  List<Xpp3Dom> named(String name) {
    return elements.stream().filter(element -> element.getName().equals(name)).toList();
  }

  /** As in "pom.xml:21". */
  String place(Xpp3Dom element) {
    Object location = element.getInputLocation();
    try {
      // Maven 3 and Maven 4 each have their own class for a location.
      return location == null
          ? file
          : file + ":" + location.getClass().getMethod("getLineNumber").invoke(location);
    } catch (ReflectiveOperationException unknown) {
      return file;
    }
  }

  /**
   * Maven merges a plugin that one list declares twice, so the two count as one block. It also
   * copies the plugin's common elements into a profile's executions, where nobody wrote them.
   */
  private static List<PomBlock> in(
      @Nullable PluginContainer list, String file, boolean own, List<Xpp3Dom> common) {
    List<Xpp3Dom> shared = new ArrayList<>();
    List<PomBlock> blocks = new ArrayList<>(List.of(new PomBlock(file, "", shared)));
    for (Plugin plugin : list == null ? List.<Plugin>of() : list.getPlugins()) {
      if (ARTIFACT.equals(plugin.getArtifactId())) {
        if (own || plugin.isInherited()) {
          shared.addAll(children(plugin.getConfiguration()));
        }
        for (PluginExecution run : plugin.getExecutions()) {
          if (own || (run.getInherited() == null ? plugin.isInherited() : run.isInherited())) {
            blocks.add(
                new PomBlock(
                    file,
                    run.getId(),
                    children(run.getConfiguration()).stream()
                        .filter(element -> !common.contains(element))
                        .toList()));
          }
        }
      }
    }
    return blocks;
  }

  private static List<Xpp3Dom> children(@Nullable Object configuration) {
    return configuration instanceof Xpp3Dom dom ? List.of(dom.getChildren()) : List.of();
  }

  private static boolean isActive(Profile profile, MavenProject pom, MavenProject project) {
    return project.getInjectedProfileIds().entrySet().stream()
        .filter(model -> model.getKey().contains(":" + pom.getArtifactId() + ":"))
        .anyMatch(model -> model.getValue().contains(profile.getId()));
  }

  private static String name(MavenProject pom, MavenProject project) {
    if (Stream.of(pom, project).anyMatch(each -> each.getFile() == null)) {
      return "the POM of " + pom.getId();
    }
    Path folder = project.getBasedir().toPath().toAbsolutePath();
    return folder.relativize(pom.getFile().toPath().toAbsolutePath()).toString();
  }
}
