package org.paracoh.internal.source.term;

import java.util.List;
import java.util.stream.IntStream;
import org.paracoh.internal.source.syntax.Relation;

/** gringo's operators, on integers of 32 bits. */
public final class Arithmetic {
  private Arithmetic() {}

  /** Empty where the operation is undefined. */
  public static List<Symbol> apply(String operator, List<Symbol> operands) {
    Symbol first = operands.get(0);
    if (operands.size() == 1 && operator.equals("-")) {
      Symbol negated = first.negated();
      return negated == null ? List.of() : List.of(negated);
    }
    Symbol last = operands.get(operands.size() - 1);
    if (!first.isNumber() || !last.isNumber()) {
      return List.of();
    }
    int a = first.number();
    int b = last.number();
    if (operator.equals("..")) {
      if ((long) b - a > Term.MOST_VALUES) {
        throw new Unevaluable();
      }
      return IntStream.rangeClosed(a, b).mapToObj(Symbol::of).toList();
    }
    boolean undefined =
        operator.equals("**")
            ? a == 0 && b < 0
            : b == 0 && (operator.equals("/") || operator.equals("\\"));
    return undefined ? List.of() : List.of(Symbol.of(value(operator, a, b)));
  }

  private static int value(String operator, int a, int b) {
    return switch (operator) {
      case "+" -> a + b;
      case "-" -> a - b;
      case "*" -> a * b;
      case "/" -> a / b;
      case "\\" -> a % b;
      case "**" -> power(a, b);
      case "&" -> a & b;
      case "?" -> a | b;
      case "^" -> a ^ b;
      case "~" -> ~a;
      case "|" -> Math.abs(a);
      default -> throw new Unevaluable();
    };
  }

  private static int power(int base, int exponent) {
    int result = exponent < 0 ? 0 : 1;
    int square = base;
    for (int rest = exponent; rest > 0; rest >>= 1) {
      result *= (rest & 1) == 1 ? square : 1;
      square *= square;
    }
    return result;
  }

  public static boolean compares(Symbol left, String relation, Symbol right) {
    int order = left.compareTo(right);
    return switch (relation) {
      case "<" -> order < 0;
      case "<=" -> order <= 0;
      case ">" -> order > 0;
      case ">=" -> order >= 0;
      case "=", "==" -> order == 0;
      default -> order != 0;
    };
  }

  /** The relation that holds whenever this one does not. */
  public static String opposite(String relation) {
    return Relation.of(relation).opposite().toString();
  }

  /** The same relation, with its sides exchanged. */
  public static String mirrored(String relation) {
    return Relation.of(relation).mirrored().toString();
  }
}
