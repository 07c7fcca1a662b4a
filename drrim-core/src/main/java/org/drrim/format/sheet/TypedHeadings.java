package org.drrim.format.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.drrim.table.AuxiliaryColumns;
import org.drrim.table.Column;
import org.drrim.table.Heading;
import org.drrim.table.PhysicalUnit;
import org.drrim.table.TableKind;
import org.drrim.table.UnitNames;
import org.drrim.text.Names;
import org.jspecify.annotations.Nullable;

/** The headers that people type over line and load data, and the columns that they mean. */
final class TypedHeadings {
  /**
   * One meaning of a header.
   *
   * @param factor what its numbers are multiplied by
   */
  record Meaning(Column column, Heading heading, Claim claim, double factor) {}

  /** Of two headers for one column, the one with the earlier claim has it. */
  enum Claim {
    OWN_NAME,
    OTHER_NAME,
    /** Counts only where the sheet's key has another name too, so never in a MATPOWER table. */
    TYPED_SHEET,
    /** Such as "No.", which is the bus's number only where nothing else is. */
    LAST_RESORT
  }

  private record Rule(
      TableKind kind, Pattern name, Pattern unit, Column column, Claim claim, double factor) {}

  private static final int LONGEST = 60;
  private static final Pattern BEFORE_UNIT = Pattern.compile("(?i)( in)?[\\s_,/(\\[-]*$");
  private static final String ANY = ".*";
  private static final String NUMBER = "(no|nr|num|number|id|index)?";
  private static final String LOAD = "(nominal|peak|total)?(load|demand)s?";
  private static final String P = power("p", "(active|real)");
  private static final String Q = power("q", "reactive");
  private static final String VOLTAGE =
      "(vbase|ubase|kvbase|vb|vn|un|vnom|(base|nominal|rated|system)(voltage|kv)|voltage(base|level))";
  private static final List<Rule> RULES = new ArrayList<>();

  static {
    TableKind info = TableKind.INFO;
    add(info, "sbase|mvabase|basemva|sb|basepower|powerbase", ANY, "baseMVA");
    add(info, "base", "[km]?va", "baseMVA");
    add(info, VOLTAGE + "|basekv", ANY, AuxiliaryColumns.BASE_KV, Claim.OTHER_NAME, 1);
    add(info, "base|voltage", "k?v", AuxiliaryColumns.BASE_KV, Claim.OTHER_NAME, 1);
    add(info, "(system)?frequency", "|hz", AuxiliaryColumns.FREQUENCY, Claim.OTHER_NAME, 1);

    TableKind bus = TableKind.BUS;
    add(bus, "(load)?(bus|node|busbar)" + NUMBER, "", "bus_i");
    add(bus, "no|nr|id|number", "", column(bus, "bus_i"), Claim.LAST_RESORT, 1);
    add(bus, "nodetype", ANY, "type");
    add(bus, LOAD + "|", "[km]?var", "Qd");
    add(
        bus,
        LOAD + "|s(l|d|load)?|apparentpower|",
        "[km]?va",
        AuxiliaryColumns.APPARENT_LOAD,
        Claim.TYPED_SHEET,
        1);
    add(bus, P + "|" + LOAD, ANY, "Pd");
    add(bus, "", "[km]?w", "Pd");
    add(bus, Q, ANY, "Qd");
    add(
        bus,
        "pf|powerfactor|cos(phi|\u03C6)",
        ANY,
        AuxiliaryColumns.POWER_FACTOR,
        Claim.TYPED_SHEET,
        1);
    add(bus, "qc|qcap|(shunt)?capacitors?(bank)?", ANY, column(bus, "Bs"), Claim.TYPED_SHEET, 1);
    add(bus, VOLTAGE, ANY, "baseKV");
    add(bus, "base|voltage|v|u|", "k?v", "baseKV");
    add(bus, "v|u|voltage", "deg.*|rad.*|\u00B0", "Va");
    add(bus, "v|vmag(nitude)?|voltage(mag(nitude)?)?", ANY, "Vm");
    add(bus, "vang(le)?|(voltage|phase)?angle|theta|delta", ANY, "Va");
    add(bus, "min(imum)?voltage|voltagemin", ANY, column(bus, "Vmin"), Claim.TYPED_SHEET, 1);
    add(bus, "max(imum)?voltage|voltagemax", ANY, column(bus, "Vmax"), Claim.TYPED_SHEET, 1);

    TableKind branch = TableKind.BRANCH;
    add(
        branch,
        end("from|send(ing)?|start|source|upstream", "1|i|a") + "|f|fb|fnode",
        "|bus|node",
        "fbus");
    add(
        branch,
        end("to|rec(v|eive|eiving|ieving)?|end|target|downstream", "2|j|b") + "|t|tb|tnode",
        "|bus|node",
        "tbus");
    add(branch, "(line|branch|series)?(resistance|r)(r|1|ij)?", ANY, "r");
    add(branch, "(line|branch|series)?(reactance|x)(x|1|ij)?", ANY, "x");
    add(
        branch,
        "b2|12b|half(line)?(charging)?(b|susceptance|admittance)?",
        ANY,
        column(branch, "b"),
        Claim.OTHER_NAME,
        2);
    add(
        branch,
        "(total)?(line|shunt)?(charging|susceptance|chargingsusceptance)b?|b[c1]",
        ANY,
        column(branch, "b"),
        Claim.TYPED_SHEET,
        1);
    add(branch, "c1?|capacitance", "(micro|.)f.*", column(branch, "b"), Claim.TYPED_SHEET, 1);
    add(
        branch,
        "(line|branch|section)?(length|len)|l|distance",
        ANY,
        AuxiliaryColumns.LENGTH,
        Claim.OTHER_NAME,
        1);
    String limit = "(line|branch|thermal|flow|current|mva)?(rating|rate|limit|capacity)";
    add(branch, limit, "[km]?w", "p_max");
    add(
        branch,
        limit + "|smax|imax|maxi|ampacity|(max(imum)?|rated)current|inom|irated",
        ANY,
        "rateA");
    add(
        branch,
        "inservice|(switch|line|branch)status",
        ANY,
        column(branch, "status"),
        Claim.TYPED_SHEET,
        1);
    add(
        branch,
        "(transformer)?(tap|turns)(ratio|setting)",
        ANY,
        column(branch, "ratio"),
        Claim.TYPED_SHEET,
        1);
    String atEnd = "(at)?(receiving(end)?(bus|node)?)?";
    add(
        branch,
        atEnd + LOAD + atEnd,
        "[km]?var",
        AuxiliaryColumns.RECEIVING_Q,
        Claim.TYPED_SHEET,
        1);
    add(
        branch,
        atEnd + "(" + P + "|" + LOAD + ")" + atEnd,
        ANY,
        AuxiliaryColumns.RECEIVING_P,
        Claim.TYPED_SHEET,
        1);
    add(
        branch,
        atEnd + "(" + Q + ")" + atEnd,
        ANY,
        AuxiliaryColumns.RECEIVING_Q,
        Claim.TYPED_SHEET,
        1);
  }

  private TypedHeadings() {}

  private static String power(String symbol, String adjective) {
    return "%1$s(l|d|(of)?%3$s)?|%3$s%1$s|(%3$s)?%2$s(power)?(%3$s)?(%1$s[ld]?)?"
        .formatted(symbol, adjective, LOAD);
  }

  private static String end(String words, String marks) {
    return "(%1$s)(end)?(bus|node)?%3$s|(bus|node)(%1$s|%2$s)".formatted(words, marks, NUMBER);
  }

  static Column column(TableKind kind, String name) {
    return Objects.requireNonNull(kind.columns().find(name));
  }

  private static void add(TableKind kind, String name, String unit, String column) {
    add(kind, name, unit, column(kind, column), Claim.OTHER_NAME, 1);
  }

  private static void add(
      TableKind kind, String name, String unit, Column column, Claim claim, double factor) {
    RULES.add(new Rule(kind, Pattern.compile(name), Pattern.compile(unit), column, claim, factor));
  }

  /** The column that a header names, by its own name or by another; null if it names none. */
  static @Nullable Meaning meaning(TableKind kind, String written) {
    String text = Heading.withPlainBrackets(written);
    // Most headers are a column's own name, and need no search for a unit.
    Column plain = kind.columns().find(text);
    if (plain != null) {
      return new Meaning(plain, new Heading(text, ""), Claim.OWN_NAME, 1);
    }
    boolean typed =
        RULES.stream().anyMatch(rule -> rule.kind() == kind) && text.length() <= LONGEST;
    for (Heading heading :
        typed ? splits(text) : List.of(new Heading(text, ""), Heading.split(text))) {
      Column own = kind.columns().find(heading.name());
      if (own != null) {
        return new Meaning(own, heading, Claim.OWN_NAME, 1);
      }
      if (!typed) {
        continue;
      }
      String name =
          heading
              .name()
              .toLowerCase(Locale.ROOT)
              .replaceFirst("^[<\u2220\u2221]\\s*(v|u|voltage)$", "angle")
              .replaceAll("[^\\p{L}\\d]", "");
      for (Rule rule : RULES) {
        if (rule.kind() == kind
            && rule.name().matcher(name).matches()
            && rule.unit().matcher(UnitNames.plain(heading.unit())).matches()) {
          return new Meaning(
              rule.column(),
              name.isEmpty() ? new Heading(text, heading.unit()) : heading,
              rule.claim(),
              rule.factor());
        }
      }
    }
    return null;
  }

  /** The ways to part a header into a name and a unit, as in "R ohm/km" and "r_ohm_per_km". */
  private static List<Heading> splits(String text) {
    List<Heading> splits = new ArrayList<>();
    splits.add(new Heading(text, ""));
    for (int at = 0; at < text.length(); at++) {
      String name = BEFORE_UNIT.matcher(text.substring(0, at)).replaceFirst("");
      String unit =
          text.substring(at, text.length() - (text.endsWith(")") || text.endsWith("]") ? 1 : 0));
      // Within a word, a single letter is no unit: "Loads" are not in siemens.
      boolean apart = name.length() < at || unit.length() > 1;
      if (apart && Character.isLetter(text.charAt(at)) && isUnit(unit)) {
        splits.add(new Heading(name, unit));
      }
    }
    splits.add(Heading.split(text));
    return splits;
  }

  /** The unit that stands apart in a header of any name, or else an empty text. */
  static String unitOf(String header) {
    String text = Heading.withPlainBrackets(header);
    return (text.length() > LONGEST ? List.of(Heading.split(text)) : splits(text))
        .stream()
            .filter(
                split ->
                    split.name().isEmpty()
                        || split.name().length() + split.unit().length() < text.length())
            .map(Heading::unit)
            .findFirst()
            .orElse("");
  }

  static boolean isUnit(String text) {
    return UnitNames.isUnit(text) || PhysicalUnit.isMeasure(text);
  }

  /** The units between which a header without one leaves the choice; none if it leaves none. */
  static List<String> unitsInDoubt(Meaning meaning, boolean typedSheet) {
    if (!meaning.heading().unit().isEmpty() || (meaning.claim() == Claim.OWN_NAME && !typedSheet)) {
      return List.of();
    }
    String name = Names.normal(meaning.heading().name());
    boolean own = meaning.claim() == Claim.OWN_NAME;
    return switch (meaning.column().name()) {
      case "r", "x" -> List.of("ohm", "p.u.");
      case "Pd", "Pd at tbus" -> own ? List.of() : List.of("kW", "MW");
      case "Qd", "Qd at tbus", "Bs" -> own ? List.of() : List.of("kVAr", "MVAr");
      case "rateA" -> own || name.contains("mva") ? List.of() : List.of("MVA", "A");
      default -> List.of();
    };
  }

  /** The code that a word stands for in a column of codes, or NaN. */
  static double code(Column column, String word) {
    List<String> codes =
        switch (column.name()) {
          case "type" -> List.of("", "pq|load", "pv", "slack|swing|ref(erence)?", "isolated");
          case "status" ->
              List.of(
                  "open|off|outofservice|no?|n[./]o\\.?|nein|non|falsch|faux|falso",
                  "closed|on|inservice|y(es)?|n[./]?c\\.?|ja|oui|wahr|vrai|verdadero");
          default -> List.of();
        };
    return IntStream.range(0, codes.size())
        .filter(code -> Names.normal(word).matches(codes.get(code)))
        .asDoubleStream()
        .findFirst()
        .orElse(Double.NaN);
  }
}
