package org.paracoh.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Seeded random programs over clingo's whole single-shot grammar, in up to three files. About one
 * in six has a token dropped, doubled, swapped or replaced, and most of those are no longer
 * programs.
 */
public final class RandomSource {
  /** The file that the others may include. */
  public static final String SHARED = "shared.lp";

  private static final String[] RELATIONS = {"=", "!=", "<", "<=", ">", ">=", "==", "<>"};
  private static final String[] STRAY = {
    ",", ";", ":", ".", "not", "(", ")", "{", "}", "|", "-", "X", "_", "1", "/", ":-", "#show", "[",
    "]", "..", "=", "#true", "a", "%*", "*%"
  };
  private static final Pattern TOKEN =
      Pattern.compile(
          "\"[^\"]*\"|#?[\\w']+\\+?(?<!\\w\\+)|#sum\\+|:-|:~|\\.\\.|\\*\\*|[<>!=]=|<>|\\S");

  private final Random random;
  private List<String> variables = List.of();

  public RandomSource(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
  }

  /** Writes the files, and returns those that go on the command line. */
  public List<Path> writeTo(Path folder) throws IOException {
    List<Path> named = new ArrayList<>();
    named.add(
        Files.writeString(
            folder.resolve("main.lp"), "d(1..2).\n" + file(2 + random.nextInt(5), true)));
    Path shared = Files.writeString(folder.resolve(SHARED), file(1, false));
    if (oneIn(6)) {
      named.add(random.nextInt(2), Files.writeString(folder.resolve("more.lp"), file(2, true)));
    }
    if (oneIn(10)) {
      named.add(random.nextInt(named.size() + 1), shared);
    }
    return named;
  }

  /** A constraint with variables. */
  public String constraint() {
    variables = oneIn(2) ? List.of("X") : List.of("X", "Y");
    return ":- " + body(1) + ".";
  }

  private String file(int statements, boolean mayInclude) {
    String text = some(statements, statements, "\n", () -> statement(mayInclude));
    return (oneIn(mayInclude ? 6 : 30) ? slip(text) : text) + "\n";
  }

  private String slip(String text) {
    List<String> tokens =
        new ArrayList<>(TOKEN.matcher(text).results().map(match -> match.group()).toList());
    int at = random.nextInt(tokens.size());
    switch (random.nextInt(5)) {
      case 0 -> tokens.remove(at);
      case 1 -> tokens.add(at, tokens.get(at));
      case 2 -> Collections.swap(tokens, at, Math.max(0, at - 1));
      case 3 -> tokens.set(at, pick(STRAY));
      default -> tokens.add(at, pick(STRAY));
    }
    return tokens.stream()
        .map(token -> token + (oneIn(30) ? pick("\n", "%* c. *%", "% c.\n", "\t") : " "))
        .collect(Collectors.joining());
  }

  private String statement(boolean mayInclude) {
    if (!oneIn(3)) {
      return rule();
    }
    variables = oneIn(2) ? List.of() : List.of("X");
    return switch (random.nextInt(14)) {
      case 0 ->
          "#show"
              + pick(
                  "", " p/1", " -p/1", " a/0", " q/0x2", " p/0b1", " - a / 0", " p/1, a/0", " p/01")
              + ".";
      case 1, 2 ->
          "#show " + term(2) + (oneIn(8) ? "," + term(0) : "") + optional(" : ", body(0)) + ".";
      case 3, 4, 5 ->
          "#external "
              + atom()
              + optional(" : ", body(0))
              + "."
              + pick("", " [true]", " [true]", " [free]", " [false]", " [release]");
      case 6 -> ":~ " + body(1) + ". [" + term(1) + pick("", "@1", "@2,a", ",b") + "]";
      case 7 ->
          pick("#minimize", "#maximise")
              + " { "
              + some(0, 2, "; ", () -> element(false, true))
              + " }.";
      case 8 ->
          "#const "
              + pick("k", "c")
              + " = "
              + pick("0", "1", "2", "f(1)", "#supremum")
              + "."
              + pick("", "", " [default]", " [override]");
      case 9 -> "#program " + pick("base", "base", "extra", "step(t)", "base(k)") + ".";
      case 10, 11 -> mayInclude ? "#include \"" + SHARED + "\"." : rule();
      case 12 ->
          pick(
              "#defined p/1.",
              "#project p/1.",
              "#project " + atom() + optional(" : ", body(0)) + ".");
      default ->
          "#heuristic "
              + atom()
              + optional(" : ", body(0))
              + ". [1"
              + pick(",sign", "@2,level", ",true")
              + "]";
    };
  }

  private String rule() {
    variables = oneIn(2) ? List.of() : oneIn(3) ? List.of("X", "Y") : List.of("X");
    String head =
        switch (random.nextInt(12)) {
          case 0, 1 -> "";
          case 2, 3, 4, 5 -> atom();
          case 6 -> literal();
          case 7 -> some(2, 3, pick("; ", " | ", ", "), () -> oneIn(4) ? literal() : atom());
          case 8 ->
              some(
                  1,
                  2,
                  "; ",
                  () -> locally(() -> (oneIn(4) ? literal() : atom()) + " : " + condition()));
          case 9 -> "{ " + some(1, 3, "; ", () -> element(true, false)) + " }";
          default -> aggregate(true);
        };
    String body = body(head.isEmpty() ? 1 : 0);
    return head + (body.isEmpty() ? oneIn(20) ? " :- " : "" : " :- " + body) + ".";
  }

  /** Every variable ranges over a few numbers, so that the grounding ends. */
  private String body(int least) {
    List<String> parts = new ArrayList<>();
    variables.forEach(variable -> parts.add(binder(variable)));
    for (int left = least + random.nextInt(3 - least); left > 0; left--) {
      String part =
          switch (random.nextInt(10)) {
            case 0, 1 -> pick("", "", "not ", "not not ") + aggregate(false);
            case 2 -> locally(() -> literal() + " : " + condition());
            case 3 -> pick("", "not ") + pick("p(_)", "q(_," + term(0) + ")");
            default -> literal();
          };
      parts.add(random.nextInt(parts.size() + 1), part);
    }
    return parts.stream()
        .reduce((left, right) -> left + (left.contains(":") || oneIn(3) ? "; " : ", ") + right)
        .orElse("");
  }

  private String binder(String variable) {
    return (oneIn(2)
            ? "d(V)"
            : pick(
                "V = 1..2",
                "d(V+1)",
                "d(V), p(V)",
                "(V;V) = (1;2)",
                "f(V) = f(1..2)",
                "d(2*V-1)",
                variable.equals("Z") ? "d(V)" : "V = #count { 1 : a; 2 : b }",
                "d(-V)",
                oneIn(4) ? "1 <= V <= 2" : "d(V)"))
        .replace("V", variable);
  }

  private String aggregate(boolean inHead) {
    String function = oneIn(2) ? "" : pick("#count", "#sum", "#sum+", "#min", "#max");
    String left = oneIn(2) ? "" : term(1) + " " + (oneIn(2) ? "" : pick(RELATIONS));
    String right = oneIn(2) ? "" : (oneIn(2) ? "" : pick(RELATIONS)) + " " + term(1);
    return left
        + " "
        + function
        + "{ "
        + some(0, 3, "; ", () -> element(inHead, !function.isEmpty()))
        + " } "
        + right;
  }

  private String element(boolean inHead, boolean withTuple) {
    return locally(
        () -> {
          String tuple = withTuple ? some(1, 2, ",", () -> term(1)) : "";
          String first = inHead || !withTuple ? oneIn(5) ? literal() : atom() : "";
          return tuple + (withTuple && inHead ? " : " : "") + first + optional(" : ", condition());
        });
  }

  private String locally(Supplier<String> part) {
    List<String> outer = variables;
    variables = oneIn(2) ? outer : Stream.concat(outer.stream(), Stream.of("Z")).toList();
    String text = part.get();
    variables = outer;
    return text;
  }

  private String condition() {
    String literals = some(0, 2, ", ", this::literal);
    return variables.contains("Z") ? binder("Z") + optional(", ", literals) : literals;
  }

  private String literal() {
    String core =
        switch (random.nextInt(14)) {
          case 0 -> pick("#true", "#false");
          case 1, 2 ->
              term(2) + " " + pick(RELATIONS) + " " + term(1) + (oneIn(12) ? " < " + term(0) : "");
          default -> atom();
        };
    return pick("", "", "", "not ", "not ", "not not ") + core;
  }

  private String atom() {
    return (oneIn(8) ? "-" : "")
        + switch (random.nextInt(8)) {
          case 0, 1, 2 -> pick("a", "b", "c", "a", "b", "a()");
          case 3 -> "q(" + term(1) + "," + term(0) + ")";
          case 4 ->
              oneIn(2)
                  ? "p(" + term(0) + ";" + term(0) + pick("", ",1") + ")"
                  : "p(" + term(2) + ")";
          default -> "p(" + term(0) + ")";
        };
  }

  private String term(int depth) {
    if (depth == 0 || !oneIn(3)) {
      return !variables.isEmpty() && !oneIn(3)
          ? variables.get(random.nextInt(variables.size()))
          : oneIn(6)
              ? pick("k", "c", "\"s. %\"", "#inf", "#sup", "0x1", "()", "-1")
              : pick("0", "1", "1", "2");
    }
    String first = term(depth - 1);
    return switch (random.nextInt(9)) {
      case 0 -> "f(" + first + ")";
      case 1 -> "(" + first + pick(",", "," + term(0)) + ")";
      case 2 -> "(" + first + ";" + term(0) + ")";
      case 3 -> first + ".." + term(0);
      case 4 -> pick("-" + first, "~" + first, "|" + first + "|");
      default -> first + pick("+", "+", "-", "*", "/", "\\", "**", "&", "?", "^") + term(0);
    };
  }

  private static String optional(String before, String text) {
    return text.isEmpty() ? "" : before + text;
  }

  private String some(int least, int most, String separator, Supplier<String> item) {
    return Stream.generate(item)
        .limit(least + random.nextInt(most - least + 1))
        .collect(Collectors.joining(separator));
  }

  private String pick(String... options) {
    return options[random.nextInt(options.length)];
  }

  private boolean oneIn(int chance) {
    return random.nextInt(chance) == 0;
  }
}
