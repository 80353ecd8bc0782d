package org.paracoh.internal.explain.story.tell;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.paracoh.api.InputException;
import org.paracoh.internal.program.Text;
import org.paracoh.internal.source.syntax.Comments;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.Pragma;
import org.paracoh.internal.source.syntax.Pragmas;
import org.paracoh.internal.source.syntax.SourceProgram;
import org.paracoh.internal.source.syntax.Span;
import org.paracoh.internal.source.syntax.Token;
import org.paracoh.internal.source.term.Symbol;
import org.paracoh.internal.source.term.Unevaluable;

/** The author's words for atoms, from comments such as {@code % paracoh: say p(X) "{X} is on"}. */
public final class Sayings {
  private static final Pattern LINE = Pattern.compile("(.*?)\\s+\"([^\"]+)\"");

  private final List<Saying> all = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  private record Saying(Symbol pattern, String words) {}

  public Sayings(SourceProgram source) {
    for (Pragma pragma : Pragmas.of(source).with(Pragma.Keyword.SAY)) {
      java.util.regex.Matcher line = LINE.matcher(pragma.argument());
      Optional<Symbol> pattern = line.matches() ? pattern(line.group(1)) : Optional.empty();
      if (pattern.isEmpty()) {
        warnings.add(
            pragma.unreadable(
                "say takes an atom and words, as in say leave(N,D) \"{N} is on leave on day {D}\""));
        continue;
      }
      Set<String> unknown = Comments.placeholders(line.group(2));
      pattern.get().arguments().forEach(argument -> unknown.remove(argument.name()));
      if (unknown.isEmpty()) {
        all.add(new Saying(pattern.get(), line.group(2)));
      } else {
        warnings.add(
            pragma.unreadable("{" + unknown.iterator().next() + "} is no argument of the atom"));
      }
    }
  }

  public List<String> warnings() {
    return warnings;
  }

  /** Each argument is a value, or a variable that stands as a constant of its name. */
  private static Optional<Symbol> pattern(String text) {
    try {
      Literal atom = Literal.plain(Span.lex("", text));
      if (!atom.isPositiveAtom() || atom.tuples().size() > 1) {
        return Optional.empty();
      }
      List<Symbol> arguments = new ArrayList<>();
      for (Span argument : atom.arguments().split(Literal.COMMA)) {
        boolean variable =
            argument.size() == 1
                && (argument.has(0, Token.Kind.VARIABLE) || argument.has(0, Token.Kind.ANONYMOUS));
        arguments.add(
            variable
                ? Symbol.of(argument.text(), List.of())
                : Symbol.parse(Text.fromBytes(argument.text())));
      }
      return Optional.of(Symbol.of(atom.name(), arguments));
    } catch (InputException | Unevaluable e) {
      return Optional.empty();
    }
  }

  private static boolean isVariable(Symbol argument) {
    return argument.kind() == Symbol.Kind.CONSTANT && argument.name().matches("_|_*[A-Z].*");
  }

  /** The number of the first saying that fits an atom, or -1. */
  int find(Symbol atom) {
    for (int i = 0; i < all.size(); i++) {
      Symbol pattern = all.get(i).pattern();
      boolean fits = pattern.signature().equals(atom.signature());
      Map<Symbol, Symbol> values = new HashMap<>();
      for (int at = 0; fits && at < atom.arguments().size(); at++) {
        Symbol own = pattern.arguments().get(at);
        Symbol value = atom.arguments().get(at);
        fits =
            own.equals(Symbol.ANY)
                || value.equals(
                    isVariable(own) ? values.computeIfAbsent(own, unused -> value) : own);
      }
      if (fits) {
        return i;
      }
    }
    return -1;
  }

  /** A clause for a run of atoms that one saying fits. */
  String say(int number, Run run, String conjunction) {
    Saying saying = all.get(number);
    Map<String, String> values = new HashMap<>();
    boolean several = false;
    for (int i = 0; i < run.arguments().size(); i++) {
      String name = saying.pattern().arguments().get(i).name();
      Set<Symbol> own = run.arguments().get(i);
      values.put(name, own.contains(Symbol.ANY) ? "any" : Run.words(own, conjunction));
      several |= own.size() > 1 && saying.words().startsWith("{" + name + "}");
    }
    return (several && conjunction.equals("and") ? "each of " : "")
        + Comments.filled(saying.words().replaceFirst("\\.$", ""), values);
  }
}
