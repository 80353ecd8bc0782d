package org.paracoh.internal.ground;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.syntax.Literal;
import org.paracoh.internal.syntax.Occurrence;
import org.paracoh.internal.syntax.Token;

/**
 * Under semi-stable semantics a belief derives nothing. So a rule reads a stand-in in place of an
 * atom that may be believed, and only the stand-in is external. They are merged after grounding.
 */
final class StandIns {
  private static final String POSITIVE = "_paracoh_k_";
  private static final String NEGATIVE = "_paracoh_n_";

  private final Set<Signature> used = new LinkedHashSet<>();

  /** The spelling of a rule's tokens in which these atoms are replaced. */
  Function<Token, String> replacing(List<Occurrence> occurrences) {
    Map<Integer, String> changed = new HashMap<>();
    for (Occurrence occurrence : occurrences) {
      Literal atom = occurrence.atom();
      Token name = atom.core().get(atom.nameIndex());
      changed.put(atom.core().get(0).start(), "");
      changed.put(name.start(), (atom.nameIndex() == 0 ? POSITIVE : NEGATIVE) + name.text());
      used.addAll(atom.signatures());
    }
    return token -> changed.getOrDefault(token.start(), token.text());
  }

  /** The rules that make a stand-in true with its original. */
  String copyRules() {
    StringBuilder rules = new StringBuilder();
    for (Signature signature : used) {
      StringJoiner arguments = new StringJoiner(",", "(", ")").setEmptyValue("");
      for (int i = 0; i < signature.arity(); i++) {
        arguments.add("X" + i);
      }
      String name = signature.name();
      rules.append(name.startsWith("-") ? NEGATIVE + name.substring(1) : POSITIVE + name);
      rules.append(arguments).append(" :- ").append(name).append(arguments).append(".\n");
    }
    return rules.toString();
  }

  /** The atom that a ground stand-in stands for. */
  static Optional<String> original(String name) {
    if (name.startsWith(POSITIVE)) {
      return Optional.of(name.substring(POSITIVE.length()));
    }
    return name.startsWith(NEGATIVE)
        ? Optional.of("-" + name.substring(NEGATIVE.length()))
        : Optional.empty();
  }
}
