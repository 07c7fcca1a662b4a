package org.drrim.study;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.drrim.format.sheet.GivenCell;
import org.drrim.table.InputException;
import org.drrim.table.Problems;
import org.drrim.table.SizeLimits;
import org.drrim.text.Lists;
import org.drrim.text.Names;
import org.drrim.text.Numbers;
import org.jspecify.annotations.Nullable;

/** What a study file says: its title, its data, and its cases with their sweeps spread out. */
final class StudyDocument {
  static final List<String> STUDY_KEYS =
      List.of("$schema", "formatVersion", "title", "data", "set", "cases");
  static final List<String> CASE_KEYS = List.of("name", "sweep", "data", "set");

  private final Problems problems;
  private final CaseNames names;
  private final Node.Entries root;

  /** Those that it sets for every case. */
  final List<GivenCell> cells;

  private final List<CaseDraft> cases = new ArrayList<>();
  private final List<Node> caseData = new ArrayList<>();

  StudyDocument(Node node, Problems problems) {
    if (!(node instanceof Node.Entries entries)) {
      throw new InputException(
          node.place()
              + ": a study is a set of \"name: value\" lines; start with \"data: [tables]\"");
    }
    this.problems = problems;
    this.names = new CaseNames(problems);
    this.root = entries;
    checkVersion(root.entries().get("formatVersion"));
    cells = Sweeps.cellsSetBy(root, problems);
    readCases(
        root.entries().get("cases"),
        new CaseDraft("base", settings(root, STUDY_KEYS), List.of(), cells));
  }

  private static void checkVersion(@Nullable Node version) {
    String text = version instanceof Node.Scalar scalar ? Names.trim(scalar.text()) : "";
    if (version != null && Numbers.parse(text) != 1) {
      throw new InputException(
          version.place()
              + ": formatVersion "
              + Names.quote(text)
              + " is not known to this release, which reads 1; write 1, or update the plugin");
    }
  }

  /** Empty where there is none. */
  String title() {
    Node title = root.entries().get("title");
    if (title != null && !(title instanceof Node.Scalar)) {
      problems.error(title.place(), "title must be a text; put it in quotes");
    }
    return title instanceof Node.Scalar scalar ? Names.trim(scalar.text()) : "";
  }

  String dataPlace() {
    return root.entries().getOrDefault("data", root).place();
  }

  /** The entries of data; one alone needs no list. */
  List<Node> data() {
    Node data = root.entries().get("data");
    return data == null ? List.of() : items(data);
  }

  /** The study's entries of data, and then each case's. */
  List<Node> allData() {
    return Lists.concat(data(), caseData);
  }

  List<CaseDraft> cases() {
    return List.copyOf(cases);
  }

  static List<Node> items(Node node) {
    return node instanceof Node.Items list ? list.items() : List.of(node);
  }

  private Map<Setting, Given> settings(Node.Entries node, List<String> otherKeys) {
    Map<Setting, Given> given = new EnumMap<>(Setting.class);
    node.entries()
        .forEach(
            (key, value) -> {
              Setting setting = Setting.named(key).orElse(null);
              if (setting != null) {
                Given.read(setting, value, problems).ifPresent(read -> given.put(setting, read));
              } else if (!otherKeys.contains(key)) {
                problems.error(value.place(), unknownSetting(key, otherKeys));
              }
            });
    return given;
  }

  static String unknownSetting(String key, List<String> otherKeys) {
    String message = "unknown setting " + Names.quote(key);
    if (GivenCell.isMeant(key)) {
      return message + "; a cell goes under set, as in set: {" + Names.quote(key) + ": 2}";
    } else if (key.contains(":")) {
      return message + "; put a space after the colon";
    } else if (!Double.isNaN(Numbers.parse(key))) {
      return message + "; if this follows a decimal comma, write a decimal point";
    } else if (CASE_KEYS.contains(key)) {
      return message + " here; it belongs to an entry of cases";
    } else if (STUDY_KEYS.contains(key)) {
      return message + " here; it belongs at the top of the file, and holds for every case";
    }
    List<String> known = Lists.concat(Setting.keys(), otherKeys);
    return message
        + Names.nearest(key, known)
            .map(Names::didYouMean)
            .orElse("; the settings are " + String.join(", ", Setting.keys()));
  }

  private void readCases(@Nullable Node node, CaseDraft common) {
    if (node == null
        || (node instanceof Node.Scalar scalar && scalar.text().isEmpty())
        || items(node).isEmpty()) {
      cases.add(common);
      return;
    }
    for (Node item : items(node)) {
      if (node instanceof Node.Items && item instanceof Node.Entries entries) {
        readCase(entries, common);
      } else {
        problems.error(
            item.place(), "cases is a list of entries such as \"- {name: low, attackLevel: 2%}\"");
      }
    }
  }

  private void readCase(Node.Entries node, CaseDraft common) {
    Map<Setting, Given> given = new EnumMap<>(Setting.class);
    given.putAll(common.given());
    given.putAll(settings(node, CASE_KEYS));
    String written =
        node.entries().get("name") instanceof Node.Scalar name ? Names.trim(name.text()) : "";
    if (written.isEmpty()) {
      problems.error(node.place(), "this case has no name; add one, as in \"name: stress\"");
    }
    Node own = node.entries().get("data");
    List<Node> data = own == null ? List.of() : items(own);
    caseData.addAll(data);
    List<CaseDraft> drafts =
        List.of(
            new CaseDraft(names.safe(written, node.place()), given, data, common.cells())
                .withCells(Sweeps.cellsSetBy(node, problems)));
    Node sweep = node.entries().get("sweep");
    if (sweep instanceof Node.Entries axes) {
      checkCount(Sweeps.combinations(axes), axes.place());
      caseData.addAll(Sweeps.dataIn(axes));
      drafts = new Sweeps(node, problems).spread(drafts.get(0), axes);
    } else if (sweep != null) {
      problems.error(
          sweep.place(), "sweep maps settings to lists, as in \"sweep: {attackLevel: [0, 0.1]}\"");
    }
    checkCount(drafts.size(), node.place());
    if (!written.isEmpty()) {
      drafts.forEach(draft -> names.claim(draft.name(), node.place()));
      cases.addAll(drafts);
    }
  }

  private void checkCount(double more, String place) {
    if (cases.size() + more > SizeLimits.CASES) {
      throw new InputException(
          place
              + ": the study would have "
              + Numbers.format(cases.size() + more)
              + " cases, above the limit of "
              + SizeLimits.CASES
              + "; sweep fewer values, or split the study");
    }
  }
}
