package org.paracoh.internal.program;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The external statements of a ground program, in the order of reading. */
public final class Externals {
  /** In the order of aspif. */
  public enum Value {
    FREE,
    TRUE,
    FALSE,
    /** False for good: no later statement opens the atom again. */
    RELEASED
  }

  /** One statement, and the number of rules that came before it. */
  public record Declaration(int atom, Value value, int rulesBefore) {}

  private final List<Declaration> declarations = new ArrayList<>();
  private final Map<Integer, Value> values = new TreeMap<>();

  void declare(Declaration declaration) {
    Value before = values.get(declaration.atom());
    // An exact grounding declares very many false atoms, which mean nothing on their own.
    if (before != null || declaration.value() != Value.FALSE) {
      declarations.add(declaration);
      values.put(declaration.atom(), before == Value.RELEASED ? before : declaration.value());
    }
  }

  public List<Declaration> declarations() {
    return declarations;
  }

  /** The atoms that are declared true or free, whether or not rules define them. */
  public Map<Integer, Value> open() {
    Map<Integer, Value> open = new TreeMap<>(values);
    open.values().removeIf(value -> value == Value.FALSE || value == Value.RELEASED);
    return open;
  }
}
