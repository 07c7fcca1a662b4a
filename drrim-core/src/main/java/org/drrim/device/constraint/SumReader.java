package org.drrim.device.constraint;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.drrim.program.Quantity;
import org.drrim.program.Unit;
import org.drrim.system.read.Fields;
import org.drrim.system.read.Namespace;
import org.drrim.table.Cell;
import org.drrim.text.Names;
import org.drrim.text.Numbers;

/** Reads a cell such as "gen:dg1 + 1.2*gen:dg2.up", and shows each mistake at its place. */
final class SumReader {
  /** An operator has spaces around it, since a key may hold a hyphen. */
  private static final Pattern OPERATOR = Pattern.compile("^[-+]\\s*|(?<=\\s)[-+](?:\\s+|$)");

  private static final Pattern SUFFIX = Pattern.compile("(?s)(.+)\\.(\\p{L}+)");
  private static final Pattern JOINED = Pattern.compile("(?s).+[-+].*[:*].*|.+\\+.*|.*\\s-.*");

  private final Fields row;
  private final Cell cell;
  private final Namespace names;
  private final String text;
  private final List<SumLimit.Term> terms = new ArrayList<>();

  SumReader(Fields row, Cell cell) {
    this.row = row;
    this.cell = cell;
    names = Summand.names(row.reading());
    // A word processor's signs and spaces. Each stays one character, so that places are kept.
    text =
        cell.text()
            .replaceAll("[\\u2212\\u2013]", "-")
            .replaceAll("[\\u00D7\\u00B7]", "*")
            .replaceAll("\\h", " ");
  }

  List<SumLimit.Term> read() {
    Matcher operator = OPERATOR.matcher(text);
    int start = 0;
    int sign = 1;
    while (operator.find()) {
      if (operator.start() > 0) {
        readTerm(start, operator.start(), sign);
      }
      sign = operator.group().startsWith("-") ? -1 : 1;
      start = operator.end();
    }
    readTerm(start, text.length(), sign);
    return List.copyOf(terms);
  }

  private void readTerm(int start, int end, int sign) {
    String term = text.substring(start, end).strip();
    int star = term.indexOf('*');
    if (term.isEmpty()) {
      error(start, "a name is missing; add it, or remove the operator before it");
    } else if (star < 0 || !names.matches(term).isEmpty()) {
      readName(start, term, sign);
    } else if (Double.isFinite(Numbers.parse(term.substring(0, star).strip()))) {
      String name = term.substring(star + 1).strip();
      readName(
          start + term.length() - name.length(),
          name,
          sign * Numbers.parse(term.substring(0, star).strip()));
    } else {
      error(
          start,
          Names.quote(term.substring(0, star).strip())
              + " is not a number; write a factor with a decimal point before its name, and spaces around + and -, as in gen:a + 1.2*gen:b");
    }
  }

  private void readName(int at, String written, double factor) {
    Matcher dotted = SUFFIX.matcher(written);
    boolean hasSuffix = names.matches(written).isEmpty() && dotted.matches();
    String element = hasSuffix ? dotted.group(1) : written;
    boolean number = !Double.isNaN(Numbers.parse(element));
    if (names.matches(element).isEmpty() && (number || JOINED.matcher(element).matches())) {
      error(
          at,
          Names.quote(element)
              + " names nothing; "
              + (number
                  ? "a constant belongs in min or max"
                  : "put spaces around each + and - between names"));
      return;
    }
    Namespace.Name name =
        names.find(element, fault -> error(at, Names.quote(element) + " " + fault)).orElse(null);
    if (name == null) {
      return;
    } else if (number) {
      warn(
          at,
          "%s is read as %s, and not as a constant; write its whole name".formatted(element, name));
    }
    Summand kind = Summand.of(name);
    String suffix = hasSuffix ? dotted.group(2).toLowerCase(Locale.ROOT) : "";
    Quantity quantity = kind.quantities.get(suffix);
    int index = kind.indexOf(row.reading(), name.key());
    if (quantity == null) {
      List<String> known =
          kind.quantities.keySet().stream().filter(each -> !each.isEmpty()).sorted().toList();
      error(
          at + element.length(),
          Names.quote(element) + " has no part " + Names.quote(suffix) + Names.hint(suffix, known));
    } else if (index < 0) {
      warn(at, Names.quote(element) + " is out of service, and counts as 0");
    } else {
      Unit unit =
          suffix.equals("on") ? Unit.COUNT : kind == Summand.GAS_SOURCE ? Unit.GAS : Unit.MW;
      terms.add(new SumLimit.Term(factor, quantity, index, unit));
    }
  }

  private String place(int at) {
    return cell.place() + ", character " + (at + 1);
  }

  private void error(int at, String message) {
    row.problems().error(place(at), message);
  }

  private void warn(int at, String message) {
    row.problems().warn(place(at), message);
  }
}
