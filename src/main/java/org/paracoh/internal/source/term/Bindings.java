package org.paracoh.internal.source.term;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Values of variables. It is immutable, and shares its older entries with what it was made from.
 */
public final class Bindings {
  public static final Bindings NONE = new Bindings("", Symbol.INFIMUM, null);

  private final String name;
  private final Symbol value;
  private final @Nullable Bindings older;

  private Bindings(String name, Symbol value, @Nullable Bindings older) {
    this.name = name;
    this.value = value;
    this.older = older;
  }

  public static Bindings of(List<String> variables, List<Symbol> values) {
    Bindings bindings = NONE;
    for (int i = 0; i < variables.size(); i++) {
      bindings = bindings.with(variables.get(i), values.get(i));
    }
    return bindings;
  }

  public Bindings with(String variable, Symbol symbol) {
    return new Bindings(variable, symbol, this);
  }

  public @Nullable Symbol get(String variable) {
    for (Bindings at = this; at.older != null; at = at.older) {
      if (at.name.equals(variable)) {
        return at.value;
      }
    }
    return null;
  }

  public boolean hasAll(Collection<String> variables) {
    for (String variable : variables) {
      if (get(variable) == null) {
        return false;
      }
    }
    return true;
  }

  public Bindings only(Collection<String> variables) {
    Bindings kept = NONE;
    for (String variable : variables) {
      Symbol symbol = get(variable);
      kept = symbol == null ? kept : kept.with(variable, symbol);
    }
    return kept;
  }

  /** Those of the variables that have a value, in their order. */
  public Map<String, String> texts(Collection<String> variables) {
    Map<String, String> texts = new LinkedHashMap<>();
    for (String variable : variables) {
      Symbol symbol = get(variable);
      if (symbol != null) {
        texts.put(variable, symbol.toString());
      }
    }
    return texts;
  }
}
