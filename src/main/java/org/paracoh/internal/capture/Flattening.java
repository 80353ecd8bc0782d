package org.paracoh.internal.capture;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Set;
import org.paracoh.internal.ground.edit.TermNames;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.program.Text;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.RuleParts;
import org.paracoh.internal.source.syntax.Statement;

/** Rewrites the texts of a Control for one plain run of clingo. Each statement keeps its lines. */
final class Flattening {
  private final FailedCall call;
  private final Replay replay;
  private final ContextTables tables;
  private final Assumptions assumptions;
  private final Set<String> constants;
  private final Set<String> overridden;

  Flattening(FailedCall call, Replay replay, ContextTables tables) {
    this.call = call;
    this.replay = replay;
    this.tables = tables;
    assumptions = new Assumptions(call, replay);
    constants = replay.constants();
    overridden = call.constants().keySet();
  }

  /** The texts by their names, with one UTF-8 byte in each char. */
  Map<String, String> files() {
    Map<String, StringBuilder> texts = new LinkedHashMap<>();
    for (Replay.Unit unit : replay.units()) {
      StringBuilder text = texts.computeIfAbsent(unit.file().name(), name -> new StringBuilder());
      String source = unit.file().text();
      int at = 0;
      for (Replay.Section section : unit.sections()) {
        for (Statement statement : section.statements()) {
          text.append(source, at, statement.start()).append(flattened(statement, section));
          at = statement.end();
        }
      }
      text.append(source, at, source.length()).append(source.endsWith("\n") ? "" : "\n");
    }
    Map<String, String> files = new LinkedHashMap<>();
    texts.forEach((name, text) -> files.put(name, text.toString()));
    files.put(ContextTables.FILE, tables.facts());
    files.put(Assumptions.FILE, assumptions.rules());
    files.values().removeIf(String::isBlank);
    return files;
  }

  /** The top file: the constants, the other files, the externals and the assumptions. */
  String top(String folder, Set<String> files) {
    StringBuilder text = new StringBuilder();
    call.constants()
        .forEach((name, value) -> text.append("\n#const " + name + "=" + value + ".\n"));
    text.append(assumptions.facts());
    for (FailedCall.External external : call.externals()) {
      String at = " at " + FailedCall.shortened(external.at()) + ".\n";
      if (external.truth() == null) {
        text.append("\n% An external that was left free" + at + "{ " + external.atom() + " }.\n");
      } else if (external.truth()) {
        text.append("\n% An external that was set to true" + at + external.atom() + ".\n");
      }
    }
    text.append('\n');
    files.forEach(file -> text.append("#include \"" + folder + "/" + file + "\".\n"));
    return text.toString();
  }

  private String flattened(Statement statement, Replay.Section section) {
    String text = statement.text();
    boolean leftOut =
        switch (statement.kind()) {
          case PROGRAM, INCLUDE -> true;
          case SCRIPT, THEORY -> false;
          default ->
              statement.definesConstant()
                  ? overridden.contains(statement.tokens().get(1).text())
                  : section.instances().isEmpty() && !holdsInEveryPart(statement);
        };
    if (leftOut) {
      return text.replaceAll("[^\n]", "");
    }
    if (statement.kind() == Statement.Kind.SCRIPT || statement.kind() == Statement.Kind.THEORY) {
      return text;
    }
    boolean varies = !section.part().arguments().isEmpty() && !statement.definesConstant();
    text = tables.withLookups(varies ? withArguments(text, section) : text);
    return statement.kind() == Statement.Kind.EXTERNAL ? withoutFalseOnes(text) : text;
  }

  /** A declaration that makes its atoms true or free must spare those that were set to false. */
  private String withoutFalseOnes(String declaration) {
    if (!declaration.matches("(?s).*\\[\\s*+(?!false\\s*]).*]")) {
      return declaration;
    }
    Literal atom = RuleParts.parse(declaration).orElseThrow().head().get(0);
    String term = atom.core().text();
    String text = declaration;
    List<String> conditions = new ArrayList<>();
    if (atom.core().contains("..") || atom.core().contains(";")) {
      List<String> variables = new ArrayList<>();
      RuleParts.arguments(atom)
          .forEach(
              each ->
                  variables.add(
                      Conditions.newVariable(
                          "x", declaration + " " + String.join(" ", variables))));
      term = RuleParts.atom(atom.name(), variables);
      conditions.add(term + "=" + atom.core().text());
      String lineEnds =
          text.substring(atom.core().start(), atom.core().end()).replaceAll("[^\n]", "");
      text =
          text.substring(0, atom.core().start())
              + term
              + lineEnds
              + text.substring(atom.core().end());
    }
    boolean spares = false;
    for (FailedCall.External external : call.externals()) {
      String value = Text.toBytes(external.atom());
      if (Boolean.FALSE.equals(external.truth())
          && atom.signatures().contains(Signature.of(value))) {
        conditions.add(term + "!=" + value);
        spares = true;
      }
    }
    return spares ? Conditions.addGlobal(text, String.join(", ", conditions)) : declaration;
  }

  private static boolean holdsInEveryPart(Statement statement) {
    return statement.shownPredicate().isPresent()
        || statement.text().matches("(?s)#show\\s*\\.|#defined.*");
  }

  /** A parameter becomes its one value, or else a variable that takes each of them. */
  private String withArguments(String statement, Replay.Section section) {
    List<Map<String, String>> instances =
        section.instances().keySet().stream().map(each -> section.values(each, constants)).toList();
    Map<String, String> words = new HashMap<>();
    Map<String, String> variables = new LinkedHashMap<>();
    for (String parameter : instances.isEmpty() ? Set.<String>of() : instances.get(0).keySet()) {
      List<String> values = instances.stream().map(each -> each.get(parameter)).distinct().toList();
      // A sign or a tuple is not taken everywhere that a name is.
      if (values.size() == 1 && values.get(0).matches("(?s)[\\w\"].*")) {
        words.put(parameter, values.get(0));
      } else if (!TermNames.rename(statement, Map.of(parameter, "_")).equals(statement)) {
        String others = String.join(" ", variables.values());
        variables.put(parameter, Conditions.newVariable(parameter, statement + " " + others));
      }
    }
    words.putAll(variables);
    String text = TermNames.rename(statement, words);
    if (variables.isEmpty()) {
      return text;
    }
    List<String> tuples =
        instances.stream()
            .map(each -> tuple(variables.keySet().stream().map(each::get).toList()))
            .distinct()
            .toList();
    return Conditions.addGlobal(text, tuple(List.copyOf(variables.values())) + "=" + anyOf(tuples));
  }

  private static String tuple(List<String> terms) {
    return terms.size() == 1 ? terms.get(0) : "(" + String.join(",", terms) + ")";
  }

  private static String anyOf(List<String> terms) {
    if (terms.size() == 1) {
      return terms.get(0);
    }
    if (terms.stream().allMatch(term -> term.matches("\\d+"))) {
      LongSummaryStatistics numbers = terms.stream().mapToLong(Long::parseLong).summaryStatistics();
      if (numbers.getMax() - numbers.getMin() + 1 == terms.size()) {
        return numbers.getMin() + ".." + numbers.getMax();
      }
    }
    return "(" + String.join(";", terms) + ")";
  }
}
