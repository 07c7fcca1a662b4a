package org.drrim.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.drrim.table.Problems;
import org.drrim.text.Names;

/** Keeps the names of a study's cases apart, and fit to be folders on any system. */
public final class CaseNames {
  private static final int LONGEST_BYTES = 200;

  /** Windows forbids most of these; a comma and a star have meanings where cases are selected. */
  private static final Pattern UNSAFE =
      Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Cs}<>:\"/\\\\|?*,]|^\\.|[. ]$");

  /** Windows's devices, and the files that stand beside the cases' folders. */
  private static final Pattern RESERVED =
      Pattern.compile(
          "(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?|.*\\.(json|csv|html|xlsx)|summary\\.tex");

  private final Map<String, String> placeOfName = new HashMap<>();
  private final Problems problems;

  CaseNames(Problems problems) {
    this.problems = problems;
  }

  /** A name as given, or else the nearest that a folder can have, with a warning. */
  String safe(String name, String place) {
    String safe = UNSAFE.matcher(Normalizer.normalize(name, Normalizer.Form.NFC)).replaceAll("_");
    if (RESERVED.matcher(safe).matches()) {
      safe = safe.replace('.', '_') + "_";
    }
    if (!safe.equals(name)) {
      problems.warn(
          place,
          Names.quote(name)
              + " is not a valid folder name on every system, so the case is "
              + Names.quote(safe));
    }
    return safe;
  }

  static String swept(String name, String key, String value) {
    // A time or a series may hold what a folder's name cannot.
    String text = value.replace(": ", "-").replace(", ", "_").replace(":", "");
    return name + mark(key) + UNSAFE.matcher(text).replaceAll("_");
  }

  /** What stands before a value in the name of a case of a sweep, such as "_attackLevel=". */
  public static String mark(String key) {
    return "_" + UNSAFE.matcher(key.replace(':', '-').replace("*", "all") + "=").replaceAll("_");
  }

  /** Takes a case's final name. */
  void claim(String name, String place) {
    String earlier = placeOfName.putIfAbsent(name.toUpperCase(Locale.ROOT), place);
    String subject = "the case name " + Names.quote(name);
    if (earlier != null) {
      problems.error(
          place,
          subject
              + " is already used at "
              + earlier
              + "; names must differ in more than letter case");
    } else if (name.getBytes(UTF_8).length > LONGEST_BYTES) {
      problems.error(
          place,
          subject
              + " is above the limit of "
              + LONGEST_BYTES
              + " bytes; shorten it, or sweep fewer settings");
    } else if (!isFileName(name)) {
      problems.error(
          place, subject + " cannot name a folder in this locale; use ASCII, or set LANG=C.UTF-8");
    }
  }

  private static boolean isFileName(String name) {
    try {
      return Path.of(name).getNameCount() == 1;
    } catch (InvalidPathException unmappable) {
      return false;
    }
  }
}
