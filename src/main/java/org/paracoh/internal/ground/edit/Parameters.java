package org.paracoh.internal.ground.edit;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.paracoh.internal.source.syntax.Statement;

/**
 * Makes the statements of a part that --part names statements of the base part. An argument of more
 * than one word becomes a constant.
 */
final class Parameters {
  private final Map<String, String> constantsByValue = new LinkedHashMap<>();

  /** Empty for a statement that has done its work where the part stands. */
  String fill(Statement statement, String text, List<String> names, List<String> values) {
    if (statement.kind() == Statement.Kind.PROGRAM
        || statement.kind() == Statement.Kind.SCRIPT
        || statement.definesConstant()) {
      return "";
    }
    Map<String, String> constants = new HashMap<>();
    for (int i = 0; i < names.size(); i++) {
      constants.put(names.get(i), word(values.get(i)));
    }
    return TermNames.rename(text, constants);
  }

  /** Parentheses would not do, as clingo 5.4 fails on them in an external. */
  private String word(String value) {
    int number = constantsByValue.size();
    return value.matches("\\w+")
        ? value
        : constantsByValue.computeIfAbsent(value, unused -> ReservedNames.ARGUMENT + number);
  }

  /** Of the constants so far. */
  String definitions() {
    StringBuilder text = new StringBuilder();
    constantsByValue.forEach((value, name) -> text.append("#const " + name + "=" + value + ".\n"));
    return text.toString();
  }
}
