package org.drrim.system.read;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.drrim.table.Table;
import org.drrim.table.TableKind;
import org.drrim.text.Names;
import org.drrim.text.Numbers;

/**
 * The things that a cell may name, each by a prefix and the key of its row, as in "bus:5". A bare
 * key will do where only one thing has it.
 */
public final class Namespace {
  /** A row that a text names. */
  public record Name(String prefix, String key) {
    @Override
    public String toString() {
      return prefix + ":" + key;
    }
  }

  private final Map<String, Table> tables = new TreeMap<>();

  /** Takes the table that each prefix stands for. */
  public Namespace(Reading reading, Map<String, TableKind> kinds) {
    kinds.forEach((prefix, kind) -> tables.put(prefix, reading.tables().get(kind)));
  }

  /** The rows that a text may mean. It is a sound name if that is just one. */
  public List<Name> matches(String text) {
    String prefix = prefixOf(text);
    String key = Names.trim(prefix.isEmpty() ? text : text.substring(text.indexOf(':') + 1));
    double number = Numbers.parse(key);
    List<Name> exact = all(prefix).filter(name -> name.key().equals(key)).toList();
    return !exact.isEmpty() || !Double.isFinite(number)
        ? exact
        : all(prefix).filter(name -> name.key().equals(Numbers.format(number))).toList();
  }

  /**
   * The row that a text names.
   *
   * @param fault is told why there is none, in words that go on from the text, unless the cause is
   *     a fault that has been reported
   */
  public Optional<Name> find(String text, Consumer<String> fault) {
    List<Name> found = matches(text);
    if (found.size() == 1) {
      return Optional.of(found.get(0));
    } else if (!found.isEmpty()) {
      fault.accept(
          "has several meanings; write one of "
              + Names.list(found.stream().map(Name::toString).toList()));
    } else if (tables.values().stream().allMatch(table -> table.isWhole() || !table.isGiven())) {
      fault.accept(whyUnknown(text));
    }
    return Optional.empty();
  }

  private String whyUnknown(String text) {
    String prefix = prefixOf(text);
    List<String> known = all(prefix).map(Name::toString).toList();
    if (!prefix.isEmpty()) {
      return "names no row of the table "
          + Objects.requireNonNull(tables.get(prefix)).kind().tableName()
          + Names.hint(text, known);
    }
    return "is unknown"
        + Names.nearest(text, known)
            .or(() -> Names.nearest(text, all("").map(Name::key).toList()))
            .map(Names::didYouMean)
            .orElse(
                "; write a key after one of "
                    + Names.list(tables.keySet().stream().map(each -> each + ":").toList()));
  }

  /** Empty for a bare key, which may have a colon of its own. */
  private String prefixOf(String text) {
    String written = Names.normal(text.substring(0, Math.max(0, text.indexOf(':'))));
    return tables.keySet().stream()
        .filter(prefix -> Names.normal(prefix).equals(written))
        .findFirst()
        .orElse("");
  }

  private Stream<Name> all(String prefix) {
    return tables.entrySet().stream()
        .filter(table -> prefix.isEmpty() || table.getKey().equals(prefix))
        .flatMap(
            table ->
                table.getValue().rows().stream().map(row -> new Name(table.getKey(), row.key())));
  }
}
