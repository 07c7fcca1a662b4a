package org.drrim.text;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Compares names as users spell them, and shows users' text in messages. */
public final class Names {
  private static final int MOST_QUOTED = 80;
  private static final int MOST_LISTED = 12;
  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

  private Names() {}

  /** A name without its case, spaces and underscores. */
  public static String normal(String name) {
    StringBuilder kept = new StringBuilder(name.length());
    for (char letter : name.toLowerCase(Locale.ROOT).toCharArray()) {
      if (letter != '_' && !isBlank(letter)) {
        kept.append(letter);
      }
    }
    return kept.toString();
  }

  /** Strips the spaces around a text, with the invisible ones that pasting brings along. */
  public static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isBlank(text.charAt(start))) {
      start++;
    }
    while (end > start && isBlank(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static boolean isBlank(char letter) {
    return letter <= ' '
        || (letter >= 0xA0
            && (Character.isSpaceChar(letter) || letter == 0x200B || letter == 0xFEFF));
  }

  /** The known name that a slip of the keyboard could have turned into this one. */
  public static Optional<String> nearest(String name, Collection<String> known) {
    String typed = normal(name);
    String best = null;
    int bestDistance = Integer.MAX_VALUE;
    for (String candidate : known) {
      String wanted = normal(candidate);
      int length = Math.max(typed.length(), wanted.length());
      int allowed = length >= 7 ? 2 : length >= 3 ? 1 : 0;
      if (Math.abs(typed.length() - wanted.length()) <= allowed) {
        int distance = distance(typed, wanted);
        if (distance <= allowed && distance < bestDistance) {
          best = candidate;
          bestDistance = distance;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** The end of a message about an unknown name: the near name, or else the known ones. */
  public static String hint(String name, Collection<String> known) {
    return nearest(name, known)
        .map(Names::didYouMean)
        .orElseGet(() -> known.isEmpty() ? "; there are none" : "; choose from " + list(known));
  }

  public static String didYouMean(String name) {
    return "; did you mean " + quote(name) + "?";
  }

  /** The first few of some names, and a count of the rest. */
  public static String list(Collection<String> names) {
    return Prose.list(names.stream().map(Names::oneLine).toList(), MOST_LISTED);
  }

  public static String quote(String text) {
    return '"' + oneLine(text) + '"';
  }

  /** A text cut to a length and a form that cannot break a line of the log. */
  public static String oneLine(String text) {
    String cut = text.length() > MOST_QUOTED ? text.substring(0, MOST_QUOTED) + "..." : text;
    return CONTROL.matcher(cut).replaceAll(" ");
  }

  /** The edit distance in which swapping two neighbours counts as one edit. */
  private static int distance(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length()][b.length()];
  }
}
