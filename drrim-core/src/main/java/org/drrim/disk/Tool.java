package org.drrim.disk;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.zip.ZipFile;
import org.drrim.format.source.Digests;
import org.drrim.lp.HighsLibrary;

/** The versions of DR-RIM and its solvers. */
public final class Tool {
  private static final String VERSION = versionIn("META-INF/org.drrim/version.properties");

  /** Changes whenever the code does: two builds of a snapshot share a version, but not this. */
  static final String FINGERPRINT = VERSION + " " + snapshotDigest();

  private Tool() {}

  public static String version() {
    return VERSION;
  }

  /** The version on the class path, which a user chooses. Takes a name as a study file gives it. */
  public static String solverVersion(String solver) {
    if (solver.equals("highs")) {
      return HighsLibrary.version();
    }
    String artifact =
        solver.equals("glop") ? "com.google.ortools/ortools-java" : "org.ojalgo/ojalgo";
    return versionIn("META-INF/maven/" + artifact + "/pom.properties");
  }

  private static String versionIn(String resource) {
    try (InputStream in = Tool.class.getClassLoader().getResourceAsStream(resource)) {
      Properties properties = new Properties();
      if (in != null) {
        properties.load(in);
      }
      return properties.getProperty("version", "unknown");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String snapshotDigest() {
    CodeSource source = Tool.class.getProtectionDomain().getCodeSource();
    if (!version().endsWith("-SNAPSHOT")
        || source == null
        || !source.getLocation().getProtocol().equals("file")) {
      return "";
    }
    try {
      Path code = Path.of(source.getLocation().toURI());
      Map<String, Object> classes = new TreeMap<>();
      if (Files.isDirectory(code)) {
        for (Map.Entry<String, Path> file : Folders.files(code).entrySet()) {
          classes.put(
              file.getKey(),
              Digests.of(Files.readString(file.getValue(), StandardCharsets.ISO_8859_1)));
        }
      } else {
        try (ZipFile jar = new ZipFile(code.toFile())) {
          jar.stream().forEach(entry -> classes.put(entry.getName(), entry.getCrc()));
        }
      }
      classes.keySet().removeIf(name -> !name.startsWith("org/drrim/"));
      return Digests.of(classes.toString());
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException("cannot read DR-RIM's own code at " + source, e);
    }
  }
}
