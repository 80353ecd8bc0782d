package org.paracoh.internal.source.term;

import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.paracoh.api.InputException;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.source.syntax.Span;

/**
 * A ground term or atom, ordered and printed as by gringo.
 *
 * @param name of a function, with a leading minus if it is negated; a string with its quotes
 */
public record Symbol(Kind kind, int number, String name, List<Symbol> arguments)
    implements Comparable<Symbol> {
  public static final Symbol INFIMUM = new Symbol(Kind.INFIMUM, 0, "#inf", List.of());
  public static final Symbol SUPREMUM = new Symbol(Kind.SUPREMUM, 0, "#sup", List.of());

  /** Stands for any argument of an atom that is looked for. */
  public static final Symbol ANY = new Symbol(Kind.CONSTANT, 0, "_", List.of());

  /** In gringo's order. */
  public enum Kind {
    INFIMUM,
    NUMBER,
    CONSTANT,
    STRING,
    FUNCTION,
    SUPREMUM
  }

  public static Symbol of(int number) {
    return new Symbol(Kind.NUMBER, number, "", List.of());
  }

  /** A tuple has the empty name. */
  public static Symbol of(String name, List<Symbol> arguments) {
    return new Symbol(arguments.isEmpty() ? Kind.CONSTANT : Kind.FUNCTION, 0, name, arguments);
  }

  public static Symbol string(String quoted) {
    return new Symbol(Kind.STRING, 0, quoted, List.of());
  }

  /** From the text that gringo prints. */
  public static Symbol parse(String text) {
    try {
      List<Symbol> values = valuesOf(Span.lex("", text));
      if (values.size() == 1) {
        return values.get(0);
      }
    } catch (InputException e) {
      // A ground file may give its atoms any names.
    }
    throw new Unevaluable();
  }

  /** Those of a term without variables, in which no name is a constant of #const. */
  public static List<Symbol> valuesOf(Span term) {
    return TermParser.parse(term, name -> new Term.Value(of(name, List.of())))
        .values(Bindings.NONE);
  }

  public boolean isNumber() {
    return kind == Kind.NUMBER;
  }

  public boolean isFunction() {
    return kind == Kind.CONSTANT || kind == Kind.FUNCTION;
  }

  public Signature signature() {
    return new Signature(name, arguments.size());
  }

  /** Null where the minus is undefined. */
  public @Nullable Symbol negated() {
    if (isFunction()) {
      return of(name.startsWith("-") ? name.substring(1) : "-" + name, arguments);
    }
    return isNumber() ? of(-number) : null;
  }

  @Override
  public int compareTo(Symbol other) {
    int order =
        kind != other.kind ? kind.compareTo(other.kind) : Integer.compare(number, other.number);
    order = order != 0 ? order : Boolean.compare(name.startsWith("-"), other.name.startsWith("-"));
    order = order != 0 ? order : Integer.compare(arguments.size(), other.arguments.size());
    order = order != 0 ? order : content().compareTo(other.content());
    for (int i = 0; order == 0 && i < arguments.size(); i++) {
      order = arguments.get(i).compareTo(other.arguments.get(i));
    }
    return order;
  }

  private String content() {
    return kind == Kind.STRING ? name.substring(1, name.length() - 1).translateEscapes() : name;
  }

  // Written out, since the generated ones are slow to start.
  @Override
  public boolean equals(Object other) {
    return other instanceof Symbol that
        && number == that.number
        && kind == that.kind
        && name.equals(that.name)
        && arguments.equals(that.arguments);
  }

  @Override
  public int hashCode() {
    return 31 * name.hashCode() + number * 0x9E3779B1 + Integer.rotateLeft(arguments.hashCode(), 7);
  }

  @Override
  public String toString() {
    boolean tuple = isFunction() && (name.isEmpty() || name.equals("-"));
    if (arguments.isEmpty() && !tuple) {
      return isNumber() ? String.valueOf(number) : name;
    }
    StringJoiner text =
        new StringJoiner(",", name + "(", tuple && arguments.size() == 1 ? ",)" : ")");
    arguments.forEach(argument -> text.add(argument.toString()));
    return text.toString();
  }
}
