package org.drrim.study;

import java.util.EnumMap;
import java.util.Map;

/** A case as the study file gives it, before defaults and the checks that need the tables. */
record CaseDraft(String name, Map<Setting, Given> given) {
  CaseDraft with(String newName, Setting setting, Given value) {
    Map<Setting, Given> changed = new EnumMap<>(Setting.class);
    changed.putAll(given);
    changed.put(setting, value);
    return new CaseDraft(newName, changed);
  }
}
