package org.paracoh.internal.capture;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.program.Text;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.Span;
import org.paracoh.internal.source.syntax.Statement;
import org.paracoh.internal.source.syntax.Token;

/**
 * Turns what the context's functions returned into facts, and their calls into lookups, so that the
 * saved program needs no script: {@code p(@f(X))} becomes {@code p(F)} where {@code f(X,F)}.
 */
final class ContextTables {
  static final String FILE = "context.lp";

  private final List<FailedCall.Answer> answers;
  private final Replay replay;
  private final boolean hadContext;
  private final String scripts;
  private final Map<String, String> predicates = new HashMap<>();
  private final Set<Signature> lookedUp = new LinkedHashSet<>();
  private @Nullable String unrecorded;

  ContextTables(FailedCall call, Replay replay) {
    this.replay = replay;
    answers = call.answers();
    hadContext = call.events().stream().anyMatch(event -> event.calls() != null);
    scripts =
        replay
            .statements()
            .filter(each -> each.kind() == Statement.Kind.SCRIPT)
            .map(Statement::text)
            .collect(Collectors.joining());
    answers.forEach(answer -> predicate(answer.name()));
  }

  /** The statement without calls. The last goes first, so none is left among its arguments. */
  String withLookups(String statement) {
    String text = statement;
    Span tokens = statement.contains("@") ? Conditions.tokens(text) : Span.EMPTY;
    for (int at = tokens.size() - 2; at >= 0; at--) {
      if (isCall(tokens, at) && isTabled(tokens.get(at + 1).text())) {
        Span rest = tokens.from(at);
        text = lookUp(text, rest.slice(0, rest.has(2, "(") ? rest.find(Set.of(")")) + 1 : 2));
        tokens = Conditions.tokens(text);
      }
    }
    return text;
  }

  private static boolean isCall(Span tokens, int at) {
    boolean priority = at > 0 && (tokens.get(at - 1).endsTerm() || closesBars(tokens, at - 1));
    return tokens.has(at, "@") && tokens.has(at + 1, Token.Kind.NAME) && !priority;
  }

  private static boolean closesBars(Span tokens, int at) {
    boolean inCost = tokens.has(0, ":~") || tokens.get(0).text().matches("#m(in|ax)imi[sz]e");
    return inCost && tokens.has(at, "|") && tokens.get(at - 1).endsTerm();
  }

  /** A function that the context never answered may be a script's, or its rule had no instance. */
  private boolean isTabled(String function) {
    boolean scripted =
        Pattern.compile("\\b" + Pattern.quote(function) + "\\b").matcher(scripts).find();
    if (!hadContext && !scripted) {
      unrecorded = function;
    }
    return predicates.containsKey(function) || (hadContext && !scripted);
  }

  private String lookUp(String text, Span call) {
    String function = call.get(1).text();
    Span arguments = call.slice(3, call.size() - 1);
    String lineEnds = text.substring(call.start(), call.end()).replaceAll("[^\n]", "");
    String before = text.substring(0, call.start());
    String after = lineEnds + text.substring(call.end());
    if (text.startsWith("#const")) {
      return before + soleValue(function).orElse(call.text()) + after;
    }
    String variable = Conditions.newVariable(function, text);
    StringJoiner pool = new StringJoiner(";", predicate(function) + "(", ")");
    for (Span tuple : arguments.isEmpty() ? List.of(arguments) : arguments.split(Set.of(";"))) {
      pool.add(tuple.isEmpty() ? variable : tuple.text() + "," + variable);
      lookedUp.add(new Signature(predicate(function), tuple.split(Literal.COMMA).size() + 1));
    }
    return Conditions.addAt(before + variable + after, call.start(), pool.toString());
  }

  private Optional<String> soleValue(String function) {
    List<String> values =
        answers.stream()
            .filter(answer -> answer.name().equals(function))
            .flatMap(answer -> answer.values().stream())
            .toList();
    unrecorded = values.size() > 1 ? function : unrecorded;
    return values.size() == 1 ? Optional.of(Text.toBytes(values.get(0))) : Optional.empty();
  }

  private String predicate(String function) {
    return predicates.computeIfAbsent(function, replay::newPredicate);
  }

  /** Once all statements have their lookups; empty if there is none. */
  String facts() {
    StringBuilder text = new StringBuilder();
    Map<String, List<FailedCall.Answer>> byFunction =
        answers.stream()
            .collect(
                Collectors.groupingBy(FailedCall.Answer::name, TreeMap::new, Collectors.toList()));
    Set<Signature> undefined = new LinkedHashSet<>(lookedUp);
    byFunction.forEach(
        (function, own) -> {
          text.append("% The arguments of @" + function + ", and then what it returned.\n");
          for (FailedCall.Answer answer : own) {
            for (String value : answer.values()) {
              List<String> terms = new ArrayList<>(answer.arguments());
              terms.add(value);
              text.append(predicate(function) + "(" + String.join(",", terms) + ").\n");
              undefined.remove(new Signature(predicate(function), terms.size()));
            }
          }
        });
    undefined.forEach(signature -> text.append("#defined " + signature + ".\n"));
    // Dropping a value would switch its rule off, which no function of the application does.
    return text.isEmpty() ? "" : Text.toBytes("% paracoh: trust\n" + text);
  }

  /** A function that the saved program still calls, although nothing in it defines one. */
  Optional<String> unrecorded() {
    return Optional.ofNullable(unrecorded);
  }

  /** A function that gave different values for the same arguments. */
  Optional<String> unsteady() {
    Set<FailedCall.Applied> seen = new HashSet<>();
    return answers.stream()
        .filter(answer -> !seen.add(new FailedCall.Applied(answer.name(), answer.arguments())))
        .map(FailedCall.Answer::name)
        .findFirst();
  }
}
