package org.paracoh.internal.ground;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.paracoh.internal.ground.edit.ReservedNames;
import org.paracoh.internal.program.Text;

/** The atoms by which gringo names the instances of softened constraints. */
public final class SoftAtoms {
  /** Stands for a literal that always holds. */
  public static final int TRUE = 0;

  /** One instance. Its terms are as gringo prints them. */
  public static final class Instance {
    /** The index of its statement. */
    public final int statement;

    public final List<String> values;

    /** The left and the right guard; several pairs if a guard has a pool or an interval. */
    public final List<List<String>> guards = new ArrayList<>(1);

    /** The atom of each tuple. */
    public final IntArrayList tuples = new IntArrayList();

    /** The first term of each tuple; empty for the empty tuple. */
    public final List<String> weights = new ArrayList<>();

    /** Empty if the price is fixed, or undefined. */
    public final List<String> prices = new ArrayList<>(0);

    /** Holds with its body, less a bound that gives by the unit. */
    public int body;

    private Instance(String key) {
      List<String> terms = arguments(key);
      statement = Integer.parseInt(terms.get(0));
      values = terms.subList(1, terms.size());
    }
  }

  private final Map<String, Instance> instances = new LinkedHashMap<>();
  private final BitSet bodies = new BitSet();

  public Collection<Instance> instances() {
    return instances.values();
  }

  /** These also stand in the rules of the tuples, where they only serve to bind variables. */
  public BitSet bodies() {
    return bodies;
  }

  /** Takes in an output statement, and tells whether it was one of these. */
  boolean accept(String text, IntArrayList condition) {
    boolean soft = text.startsWith(ReservedNames.SOFT);
    boolean tuple = text.startsWith(ReservedNames.TUPLE);
    if (!soft && !tuple && !text.startsWith(ReservedNames.PRICE)) {
      return false;
    }
    List<String> terms = arguments(Text.fromBytes(text));
    Instance instance = instances.computeIfAbsent(terms.get(0), Instance::new);
    int atom = condition.isEmpty() ? TRUE : condition.get(0);
    if (soft) {
      instance.body = atom;
      instance.guards.add(terms.subList(1, 3));
      bodies.set(atom);
    } else if (tuple) {
      instance.tuples.add(atom);
      instance.weights.add(terms.size() > 1 ? terms.get(1) : "");
    } else {
      instance.prices.add(terms.get(1));
    }
    return true;
  }

  /** Empty for a term that is no number. */
  public static OptionalLong number(String term) {
    int first = term.startsWith("-") ? 1 : 0;
    return term.length() > first && Character.isDigit(term.charAt(first))
        ? OptionalLong.of(Long.parseLong(term))
        : OptionalLong.empty();
  }

  /** Those of a ground atom or tuple, as gringo prints it. */
  public static List<String> arguments(String term) {
    List<String> arguments = new ArrayList<>();
    int depth = 0;
    int start = 0;
    boolean quoted = false;
    for (int at = 0; at < term.length(); at++) {
      char c = term.charAt(at);
      if (c == '\\') {
        at++;
      } else if (c == '"') {
        quoted = !quoted;
      } else if (!quoted && c == '(' && depth++ == 0) {
        start = at + 1;
      } else if (!quoted && (c == ')' ? --depth == 0 : c == ',' && depth == 1) && at > start) {
        arguments.add(term.substring(start, at));
        start = at + 1;
      }
    }
    return arguments;
  }
}
