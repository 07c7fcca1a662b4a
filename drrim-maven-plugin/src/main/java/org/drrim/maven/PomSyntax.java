package org.drrim.maven;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** Finds what Maven would drop from one block: whatever is unknown, repeated or out of place. */
record PomSyntax(PomBlock block, List<String> problems) {
  /** A parameter that is a list, with the name of its items and the elements that those take. */
  record Items(String list, String item, List<String> parts) {}

  static final Items RULES =
      new Items(
          "rules", "rule", List.of("study", "case", "metric", "relativeTo", "minimum", "maximum"));
  static final List<Items> LISTS =
      List.of(
          RULES, new Items("tolerances", "tolerance", List.of("metric", "relative", "absolute")));

  private static final String MAVENS_ATTRIBUTES =
      "combine\\.(children|self|keys|id)|implementation|default-value|xmlns(:.*)?|xml:.*";

  /** Checks a block against the parameters of all goals. */
  static List<String> check(PomBlock block, Set<String> parameters) {
    PomSyntax syntax = new PomSyntax(block, new ArrayList<>());
    Map<String, Xpp3Dom> seen = new HashMap<>();
    for (Xpp3Dom element : block.elements()) {
      syntax.checkParameter(element, parameters, seen);
    }
    return syntax.problems;
  }

  /** Maven also fills a rule's cases from an element named for the field. */
  static String partName(Xpp3Dom part) {
    return part.getName().equals("cases") ? "case" : part.getName();
  }

  private void checkParameter(Xpp3Dom element, Set<String> parameters, Map<String, Xpp3Dom> seen) {
    String name = element.getName();
    for (Items items : LISTS) {
      if (name.equals(items.list())) {
        checkOnce(element, name, seen, "put every <" + items.item() + "> in one");
        checkList(element, items);
        return;
      }
      // "tolerance" is also a parameter of its own, which holds a number.
      if (name.equals(items.item())
          && (element.getChildCount() > 0 || !parameters.contains(name))) {
        refuse(element, "stands outside <%1$s>; move it inside <%1$s>".formatted(items.list()));
        return;
      }
    }
    if (parameters.contains(name)) {
      checkOnce(element, name, seen, "keep one");
      checkValue(element);
    } else if (RULES.parts().contains(name)) {
      refuse(element, "stands outside a rule; move it into a <rule> inside <rules>");
    } else {
      String help = "mvn drrim:help -Ddetail lists them, and settings go in the study file";
      refuse(element, "is not a parameter of any goal; " + hint(name, parameters, help));
    }
  }

  private void checkList(Xpp3Dom list, Items items) {
    checkAttributes(list);
    if (hasText(list)) {
      refuse(list, "holds the text \"%s\"; it takes <%s>".formatted(list.getValue(), items.item()));
    }
    for (Xpp3Dom item : list.getChildren()) {
      checkAttributes(item);
      if (hasText(item)) {
        refuse(
            item,
            "holds the text \"%s\", but <%s> takes only <%s> with elements such as <metric>"
                .formatted(item.getValue(), items.list(), items.item()));
      }
      Map<String, Xpp3Dom> seen = new HashMap<>();
      for (Xpp3Dom part : item.getChildren()) {
        String name = partName(part);
        if (items.parts().contains(name)) {
          checkOnce(part, name, seen, "give each a <" + items.item() + "> of its own");
          checkValue(part);
        } else {
          String all = "it takes " + String.join(", ", items.parts());
          refuse(
              part, "is not a part of a " + items.item() + "; " + hint(name, items.parts(), all));
        }
      }
    }
  }

  private void checkOnce(Xpp3Dom element, String name, Map<String, Xpp3Dom> seen, String mend) {
    Xpp3Dom first = seen.putIfAbsent(name, element);
    if (first != null) {
      refuse(
          element,
          "is repeated from %s, and Maven would drop one; %s".formatted(block.place(first), mend));
    }
  }

  private void checkValue(Xpp3Dom element) {
    checkAttributes(element);
    if (element.getChildCount() > 0) {
      refuse(element, "takes a value, not the element <" + element.getChild(0).getName() + ">");
    }
  }

  private void checkAttributes(Xpp3Dom element) {
    Stream.of(element.getAttributeNames())
        .filter(name -> !name.matches(MAVENS_ATTRIBUTES))
        .sorted()
        .forEach(
            name ->
                refuse(
                    element,
                    "has the attribute %s=\"%s\", which Maven would drop; write it as an element"
                        .formatted(name, element.getAttribute(name))));
  }

  private static boolean hasText(Xpp3Dom element) {
    return element.getValue() != null && !element.getValue().isBlank();
  }

  private static String hint(String name, Collection<String> known, String otherwise) {
    return Spelling.nearest(name, known)
        .map(meant -> "did you mean <" + meant + ">?")
        .orElse(otherwise);
  }

  private void refuse(Xpp3Dom element, String words) {
    problems.add(block.place(element) + ": <" + element.getName() + "> " + words);
  }
}
