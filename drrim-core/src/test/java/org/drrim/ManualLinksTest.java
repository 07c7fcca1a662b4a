package org.drrim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.drrim.TwoBusProject.read;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.drrim.disk.Folders;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class ManualLinksTest {
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#\\s]*)(?:#([^)]*))?\\)");

  @Test
  void everyLinkLeadsToAFileAndAHeading() {
    List<Path> pages = new ArrayList<>(Folders.files(Path.of("../docs")).values());
    pages.add(Path.of("../README.md"));
    Folders.entries(Path.of("../sample-projects"))
        .forEach(sample -> pages.add(sample.resolve("README.md")));
    pages.removeIf(page -> !page.toString().endsWith(".md") || !Files.exists(page));

    assertThat(pages).hasSizeGreaterThan(30).flatMap(ManualLinksTest::brokenLinks).isEmpty();
  }

  private static List<String> brokenLinks(Path page) {
    return LINK.matcher(read(page))
        .results()
        .filter(
            link ->
                !exists(
                    link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1)),
                    link.group(2)))
        .map(link -> page + ": " + link.group())
        .toList();
  }

  /** An anchor is its heading as GitHub writes it. */
  private static boolean exists(Path file, @Nullable String anchor) {
    return Files.exists(file)
        && (anchor == null
            || read(file)
                .lines()
                .filter(line -> line.startsWith("#"))
                .map(
                    line ->
                        line.toLowerCase(Locale.ROOT)
                            .replaceAll("[^\\w -]", "")
                            .strip()
                            .replace(' ', '-'))
                .anyMatch(anchor::equals));
  }
}
