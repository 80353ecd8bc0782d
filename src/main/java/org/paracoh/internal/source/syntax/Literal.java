package org.paracoh.internal.source.syntax;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paracoh.internal.program.Signature;

/**
 * A part of a head or a body.
 *
 * @param whole all of it, with any "not" and any condition
 * @param core the atom, comparison or aggregate alone
 * @param condition what follows a colon
 */
public record Literal(
    Span whole, int nots, Span core, List<Literal> condition, @Nullable Aggregate aggregate) {
  public static final Set<String> RELATIONS = Set.of("=", "==", "!=", "<>", "<", "<=", ">", ">=");
  public static final Set<String> COLON = Set.of(":");
  public static final Set<String> COMMA = Set.of(",");
  static final Set<String> SEMICOLON = Set.of(";");

  /** A literal of a head or a body, which may be conditional or an aggregate. */
  static Literal parse(Span whole) {
    int colon = whole.find(COLON);
    Literal plain = plain(whole.slice(0, colon));
    return new Literal(
        whole,
        plain.nots,
        plain.core,
        conjunction(whole.from(colon + 1)),
        Aggregate.parse(plain.core));
  }

  static List<Literal> conjunction(Span span) {
    List<Literal> literals = new ArrayList<>();
    for (Span part : span.split(COMMA)) {
      literals.add(plain(part));
    }
    return literals;
  }

  public static Literal plain(Span whole) {
    int nots = 0;
    while (whole.has(nots, "not")) {
      nots++;
    }
    return new Literal(whole, nots, whole.from(nots), List.of(), null);
  }

  public boolean isAtom() {
    int name = nameIndex();
    return aggregate == null
        && core.has(name, Token.Kind.NAME)
        && (core.size() == name + 1
            || (core.has(name + 1, "(") && core.find(Set.of(")")) == core.size() - 1));
  }

  public boolean isPositiveAtom() {
    return nots == 0 && isAtom();
  }

  /** Whether it is an atom or a comparison with no condition. */
  public boolean isSimple() {
    return aggregate == null && !isConditional();
  }

  /** Whether a colon follows, even with nothing after it. */
  public boolean isConditional() {
    return whole.size() > nots + core.size();
  }

  /** Where the name of an atom stands in its core: after the minus of strong negation, if any. */
  public int nameIndex() {
    return core.has(0, "-") ? 1 : 0;
  }

  /** The name of an atom, with the minus of strong negation. */
  public String name() {
    return "-".repeat(nameIndex()) + core.get(nameIndex()).text();
  }

  /** What stands between an atom's parentheses. */
  public Span arguments() {
    return core.slice(nameIndex() + 2, core.size() - 1);
  }

  /**
   * The argument lists of an atom: more than one if it has a pool, and an empty one if it has none.
   */
  public List<Span> tuples() {
    return arguments().isEmpty() ? List.of(Span.EMPTY) : arguments().split(SEMICOLON);
  }

  /** The predicates of an atom: more than one if a pool mixes arities. */
  public Set<Signature> signatures() {
    Set<Signature> signatures = new LinkedHashSet<>();
    for (Span tuple : tuples()) {
      signatures.add(signature(tuple));
    }
    return signatures;
  }

  /** The predicate of one of an atom's argument lists. */
  public Signature signature(Span tuple) {
    return new Signature(name(), tuple.split(COMMA).size());
  }

  /** Whether an atom's arguments build new terms from its variables. */
  public boolean buildsTerms() {
    for (Span argument : arguments().split(Set.of(",", ";"))) {
      if (argument.size() > 1 && argument.contains(Token.Kind.VARIABLE)) {
        return true;
      }
    }
    return false;
  }

  /** The variables that it shares with the rest of its rule. */
  public Set<String> globalVariables() {
    if (aggregate != null) {
      return aggregate.guardVariables();
    }
    return isConditional() ? Set.of() : core.variables();
  }

  /** The arguments of an atom; if it has a pool, those of the first alternative. */
  public List<Node> terms() {
    return Node.listed(tuples().get(0));
  }

  /** Equal for two cores that differ only in spelling, as {@link Node#key} has it, or mirrored. */
  public String coreKey() {
    return Comparison.of(this).map(Comparison::key).orElseGet(() -> Node.of(core).key());
  }

  /** The same for all of it. */
  public String key() {
    StringBuilder key = new StringBuilder("not ".repeat(nots)).append(coreKey());
    condition.forEach(each -> key.append(" : ").append(each.key()));
    return key.toString();
  }
}
