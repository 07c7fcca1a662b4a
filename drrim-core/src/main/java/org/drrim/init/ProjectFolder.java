package org.drrim.init;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.drrim.disk.Content;
import org.drrim.disk.Folders;
import org.drrim.table.InputException;

/** The folder of a new project, in which nothing is overwritten. */
public record ProjectFolder(Path path) {
  public void requireAbsent(List<String> names) {
    List<String> present =
        names.stream()
            .filter(this::exists)
            .map(
                name ->
                    path.resolve(name)
                        + " exists already, and drrim:init overwrites nothing; run it in an empty folder, or name a new one with \"-Ddrrim.directory=NAME\"")
            .toList();
    InputException.throwIfAny(present);
  }

  /**
   * Writes the project, and returns a line on each file.
   *
   * @param extras each is passed over, with a warning, where the folder has such a file
   */
  public List<String> write(
      Map<String, byte[]> needed,
      Map<String, byte[]> extras,
      byte[] pom,
      Consumer<String> warnings) {
    Map<String, byte[]> files = new LinkedHashMap<>(needed);
    files.entrySet().removeIf(file -> isInPlace(file.getKey(), file.getValue()));
    requireAbsent(List.copyOf(files.keySet()));
    extras.forEach(
        (name, content) -> {
          if (exists(name)) {
            warnings.accept(name + " exists already, and is left as it is");
          } else if (!(name.equals(ProjectTexts.JVM_CONFIG) && inheritsMavenOptions())) {
            files.put(name, content);
          }
        });
    files.put(ProjectTexts.POM, pom);
    overwrite(files);
    List<String> lines = new ArrayList<>(List.of("Wrote a study project in " + path));
    files.keySet().forEach(name -> lines.add("  " + name));
    return lines;
  }

  /** For a scratch folder. */
  public void overwrite(Map<String, byte[]> files) {
    files.forEach(
        (name, content) -> Folders.writeAtomically(path.resolve(name), Content.of(content)));
  }

  /** Maven reads only the nearest .mvn folder, so a new one would hide another's options. */
  private boolean inheritsMavenOptions() {
    return Stream.iterate(
            path.toAbsolutePath().normalize().getParent(), Objects::nonNull, Path::getParent)
        .anyMatch(above -> Files.isDirectory(above.resolve(".mvn")));
  }

  private boolean exists(String name) {
    return Files.exists(path.resolve(name), LinkOption.NOFOLLOW_LINKS);
  }

  /** The user may have put the data into the source directory already. */
  private boolean isInPlace(String name, byte[] content) {
    Path file = path.resolve(name);
    return Files.isRegularFile(file) && Arrays.equals(Folders.read(file), content);
  }
}
