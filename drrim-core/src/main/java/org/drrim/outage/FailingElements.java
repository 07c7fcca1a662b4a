package org.drrim.outage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.drrim.device.Converter;
import org.drrim.device.GasSource;
import org.drrim.device.PowerToGas;
import org.drrim.device.store.Store;
import org.drrim.system.Asset;
import org.drrim.system.Circuit;
import org.drrim.system.EnergySystem;
import org.drrim.system.GasNode;
import org.drrim.system.GasPipe;
import org.drrim.system.Generator;
import org.drrim.system.Renewable;
import org.drrim.text.Names;

/** The names of all that can fail, and of the branches that can be closed. */
public final class FailingElements {
  /** Those whose rows have an id. */
  static final List<String> UNIT_TABLES =
      List.of("gen", "renewable", "converter", "gas_source", "storage", "power_to_gas");

  private static final List<String> TABLES =
      Stream.concat(UNIT_TABLES.stream(), Stream.of("branch", "gas_pipe")).toList();
  static final String AMBIGUOUS = "has several meanings";
  private static final Pattern ENDS =
      Pattern.compile("(\\d+) ?- ?(\\d+)(?: ?(?:#|circuit) ?(\\d{1,6}))?");

  private final Map<String, List<String>> keysByTable = new LinkedHashMap<>();
  private final Map<String, String> reversedPipes = new HashMap<>();
  private final List<Circuit> circuits;

  FailingElements(
      Function<Class<? extends Asset>, List<? extends Asset>> equipment,
      List<Circuit> circuits,
      List<GasPipe> pipes,
      List<GasNode> nodes) {
    this.circuits = circuits;
    add(equipment, "gen", Generator.class, Generator::id);
    add(equipment, "renewable", Renewable.class, Renewable::id);
    add(equipment, "converter", Converter.class, Converter::id);
    add(equipment, "gas_source", GasSource.class, GasSource::id);
    add(equipment, "storage", Store.class, Store::id);
    add(equipment, "power_to_gas", PowerToGas.class, PowerToGas::id);
    keysByTable.put("gas_pipe", pipes.stream().map(pipe -> pipe.name(nodes)).toList());
    pipes.forEach(pipe -> reversedPipes.put(pipe.reversed().name(nodes), pipe.name(nodes)));
  }

  public static FailingElements of(EnergySystem system) {
    return new FailingElements(
        system::all, system.all(Circuit.class), system.gasPipes(), system.gasNodes());
  }

  private <T extends Asset> void add(
      Function<Class<? extends Asset>, List<? extends Asset>> equipment,
      String table,
      Class<T> kind,
      Function<T, String> key) {
    keysByTable.put(table, equipment.apply(kind).stream().map(kind::cast).map(key).toList());
  }

  /**
   * The names that a cell joins by "+". A word processor's dashes and spaces count as plain ones.
   */
  public static List<String> split(String cell) {
    return Stream.of(
            cell.replaceAll("[\\u2212\\u2013]", "-")
                .replaceAll("\\h+", " ")
                .split("(?:^| )\\+(?: |$)", -1))
        .map(Names::trim)
        .toList();
  }

  /**
   * The whole name of the element that a text means.
   *
   * @param closed whether a branch is to be in service, or open
   * @param fault is told why there is none, in words that go on from the text
   * @param doubt is told where a branch has several circuits, of which the text names none
   */
  public Optional<String> find(
      String text, boolean closed, Consumer<String> fault, Consumer<String> doubt) {
    String table = tableOf(text);
    String key = keyOf(text);
    List<String> found = new ArrayList<>();
    keysByTable.forEach(
        (each, keys) -> {
          String own =
              keys.contains(key) || !each.equals("gas_pipe")
                  ? key
                  : reversedPipes.getOrDefault(key, key);
          if (closed && (table.isEmpty() || table.equals(each)) && keys.contains(own)) {
            found.add(each + ":" + own);
          }
        });
    List<Circuit> between = table.isEmpty() || table.equals("branch") ? circuits(key) : List.of();
    List<String> fitting =
        between.stream().filter(each -> each.closed() == closed).map(Circuit::name).toList();
    fitting.stream().limit(1).forEach(found::add);
    if (found.size() == 1 && fitting.size() > 1) {
      doubt.accept(
          "has the circuits %s, and is read as the first alone; write %s for that, or join them by + for all"
              .formatted(Names.list(fitting), fitting.get(0)));
    } else if (found.size() > 1) {
      fault.accept(AMBIGUOUS + "; write one of " + Names.list(found));
    } else if (found.isEmpty()) {
      fault.accept(
          between.isEmpty()
              ? whyUnknown(text, table, closed)
              : closed
                  ? "is open already, so it cannot fail; name a branch with status 1"
                  : "is in service already; name a branch with status 0");
    }
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  /** Whether a text names branches of which none is in service. */
  boolean isOpenBranch(String text) {
    String table = tableOf(text);
    List<Circuit> between =
        table.isEmpty() || table.equals("branch") ? circuits(keyOf(text)) : List.of();
    return !between.isEmpty() && between.stream().noneMatch(Circuit::closed);
  }

  private static String keyOf(String text) {
    return Names.trim(tableOf(text).isEmpty() ? text : text.substring(text.indexOf(':') + 1));
  }

  private static String tableOf(String text) {
    String written = Names.normal(text.substring(0, Math.max(0, text.indexOf(':'))));
    return TABLES.stream()
        .filter(each -> Names.normal(each).equals(written))
        .findFirst()
        .orElse("");
  }

  private List<Circuit> circuits(String key) {
    Matcher ends = ENDS.matcher(key);
    if (!ends.matches()) {
      return List.of();
    }
    List<String> ways =
        List.of(
            "branch:" + ends.group(1) + "-" + ends.group(2),
            "branch:" + ends.group(2) + "-" + ends.group(1));
    String circuit = ends.group(3);
    return circuits.stream()
        .filter(each -> ways.contains(each.name().replaceFirst("#.*", "")))
        .filter(
            each -> circuit == null || each.branch().circuitNumber() == Integer.parseInt(circuit))
        .sorted(Comparator.comparingInt(each -> each.branch().circuitNumber()))
        .toList();
  }

  private String whyUnknown(String text, String table, boolean closed) {
    List<String> known = new ArrayList<>();
    circuits.stream()
        .filter(each -> each.closed() == closed)
        .map(Circuit::name)
        .forEach(known::add);
    if (!closed) {
      return known.isEmpty()
          ? "is not an open branch, and the data have none; add it to the branch table with status 0"
          : "is not an open branch; write auto, or one of " + Names.list(known);
    } else if (text.matches(".*[+,;].*")) {
      return "names nothing; join several elements by + with spaces around it, as in branch:2-3 + gen:dg1";
    }
    keysByTable.forEach((each, keys) -> keys.forEach(key -> known.add(each + ":" + key)));
    return table.isEmpty()
        ? "names nothing that can fail"
            + Names.nearest(text, known)
                .map(Names::didYouMean)
                .orElse(
                    "; write a key after one of "
                        + Names.list(TABLES.stream().map(each -> each + ":").toList()))
        : "names nothing in service in the table "
            + table
            + Names.hint(
                text, known.stream().filter(each -> each.startsWith(table + ":")).toList());
  }
}
