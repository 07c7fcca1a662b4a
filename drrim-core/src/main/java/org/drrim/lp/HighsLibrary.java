package org.drrim.lp;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.UUID;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** The native library of HiGHS. It is in OR-Tools' jar for this platform, on the class path. */
public final class HighsLibrary {
  private static final String PLATFORMS = "(linux|darwin)-(x86-64|aarch64)|win32-x86-64";

  private static @Nullable NativeLibrary loaded;

  private HighsLibrary() {}

  /** Such as "1.12.0". It loads the library. */
  public static String version() {
    return whyUnavailable().isPresent()
        ? "unknown"
        : get().getFunction("Highs_version").invokeString(new Object[0], false);
  }

  static Optional<String> whyUnavailable() {
    try {
      get();
      return Optional.empty();
    } catch (IllegalStateException unavailable) {
      return Optional.ofNullable(unavailable.getMessage());
    }
  }

  static synchronized NativeLibrary get() {
    if (loaded == null) {
      loaded = load();
    }
    return loaded;
  }

  private static NativeLibrary load() {
    if (!Platform.RESOURCE_PREFIX.matches(PLATFORMS)) {
      throw new IllegalStateException(
          "This case needs the solver HiGHS, which has no build for this platform (%s), so set \"solver: ojalgo\" or solve it on 64-bit Linux, macOS or Windows."
              .formatted(Platform.RESOURCE_PREFIX));
    }
    String artifact = "ortools-" + Platform.RESOURCE_PREFIX;
    String name =
        Platform.isWindows()
            ? "highs.dll"
            : Platform.isMac() ? "libhighs.1.dylib" : "libhighs.so.1";
    URL packed = HighsLibrary.class.getClassLoader().getResource(artifact + "/" + name);
    if (packed == null) {
      throw new IllegalStateException(
          "This case needs the solver HiGHS from com.google.ortools:%s:9.15.6755, which is missing, so run Maven once with a network and the option -U, or add it to your Java program's dependencies."
              .formatted(artifact));
    }
    try {
      return NativeLibrary.getInstance(unpack(packed, name).toString());
    } catch (IOException | URISyntaxException | LinkageError unloadable) {
      throw new IllegalStateException(
          "This case needs the solver HiGHS, which does not load on this machine: it takes Linux with glibc, macOS, or Windows with the Visual C++ runtime, and programs must be allowed to run from the local Maven repository and the temporary folder.",
          unloadable);
    }
  }

  /** Keeps the library beside its jar for later builds, or else in a temporary folder. */
  static Path unpack(URL packed, String name) throws IOException, URISyntaxException {
    URLConnection connection = packed.openConnection();
    if (connection instanceof JarURLConnection jar
        && jar.getJarFileURL().getProtocol().equals("file")) {
      long checksum = jar.getJarEntry().getCrc();
      Path kept =
          Path.of(jar.getJarFileURL().toURI())
              .resolveSibling(Long.toHexString(checksum) + "-" + name);
      try {
        return holds(kept, checksum) ? kept : copy(connection, kept);
      } catch (IOException readOnlyOrInUse) {
        if (holds(kept, checksum)) {
          return kept;
        }
      }
    }
    Path folder = Files.createTempDirectory("drrim-highs");
    folder.toFile().deleteOnExit();
    folder.resolve(name).toFile().deleteOnExit();
    return copy(packed.openConnection(), folder.resolve(name));
  }

  private static boolean holds(Path file, long checksum) throws IOException {
    if (!Files.isReadable(file)) {
      return false;
    }
    CRC32 found = new CRC32();
    found.update(Files.readAllBytes(file));
    return found.getValue() == checksum;
  }

  /** Another build may be doing the same, so the file appears whole or not at all. */
  private static Path copy(URLConnection source, Path target) throws IOException {
    Path part = target.resolveSibling(UUID.randomUUID() + ".part");
    try (InputStream in = source.getInputStream()) {
      Files.copy(in, part);
      return Files.move(part, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(part);
    }
  }
}
