package org.paracoh.internal.explain.answer;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.paracoh.api.InputException;
import org.paracoh.api.Place;
import org.paracoh.internal.program.Text;
import org.paracoh.internal.solver.ClingoVersion;
import org.paracoh.internal.source.input.OpenInput;
import org.paracoh.internal.source.syntax.SourceFile;
import org.paracoh.internal.source.syntax.Span;
import org.paracoh.internal.source.term.Symbol;
import org.paracoh.internal.source.term.Unevaluable;

/**
 * Reads the atoms and shown terms of one answer set: bare, as facts, or in the text or JSON of
 * clingo or paracoh.
 */
final class AnswerFile {
  private static final Pattern ANSWER =
      Pattern.compile(
          "(?m)^ *(?:Answer: ?\\d+.*|ANSWER|(?:Way \\d+|Nothing has to give):.*(?:\\R(?:  |Optimization).*)*)$");

  /** A line of a solver's own: its banner, its progress, a cost, a result or a figure. */
  private static final Pattern CHATTER =
      Pattern.compile(
          "(?m)^ *(?:[\\w-]+ version \\d.*|Reading from.*|Solving\\.\\.\\..*|[A-Z]{4,}(?: [A-Z]+)*(?: [-\\d@ ]+)?|[A-Z][A-Za-z ()-]+:.*|-{9,}.*|\\d+:[A-Z]\\|.*) *(?:\\R|\\z)");

  private static final Pattern RESULT = Pattern.compile("(?m)^ *(?:SATISFIABLE|OPTIMUM FOUND) *$");
  private static final Pattern NONE =
      Pattern.compile("(?m)^ *(?:UNSATISFIABLE|UNKNOWN|NO MODEL|NO WAY|INCONSISTENT) *$");
  private static final Pattern COST =
      Pattern.compile("(?m)^ *(?:Optimization(?: \\(.*\\))?:|COST |Cost:)");

  /** clingcon prints the values of an answer set below this line. */
  private static final Pattern ASSIGNMENT = Pattern.compile("\\RAssignment:\\R");

  /** Such a string can only be taken to end at the first quote that may end an argument. */
  private static final Pattern UNESCAPED = Pattern.compile("\"(.*?)\"(?=[,)]|$)");

  private static final Set<String> SEPARATORS = Set.of(".", ",");
  private static final Set<String> ATOM_LISTS = Set.of("Value", "true");
  private static final Set<String> COST_LISTS = Set.of("Costs", "cost");

  private final SourceFile file;
  private final Map<Symbol, Place> atoms = new LinkedHashMap<>();

  private AnswerFile(SourceFile file) {
    this.file = file;
  }

  /** Each atom, and where it is first listed. */
  static Map<Symbol, Place> read(SourceFile file) {
    AnswerFile reader = new AnswerFile(file);
    if (file.text().stripLeading().matches("(?s)\\{\\s*\".*")) {
      reader.json();
    } else {
      reader.text();
    }
    return reader.atoms;
  }

  private void text() {
    String text =
        ASSIGNMENT.matcher(file.text()).replaceAll(line -> " ".repeat(line.group().length()));
    List<MatchResult> headings = ANSWER.matcher(text).results().toList();
    boolean optimized = COST.matcher(text).find();
    Matcher result = RESULT.matcher(text);
    boolean printed = result.find();
    if (!headings.isEmpty()) {
      MatchResult last = headings.get(headings.size() - 1);
      requireOne(headings.size(), optimized && !last.group().startsWith("Way"));
      Matcher closing = CHATTER.matcher(text);
      terms(text, last.end(), closing.find(last.end()) ? closing.start() : text.length());
      return;
    }
    List<int[]> stretches = between(text, printed ? result.start() : text.length());
    if (NONE.matcher(text).find()) {
      requireOne(0, false);
    } else if (printed) {
      // With -V0 nothing introduces an answer set, and each has one line.
      requireOne(
          stretches.stream()
              .mapToInt(each -> (int) text.substring(each[0], each[1]).lines().count())
              .sum(),
          optimized);
    }
    if (!stretches.isEmpty()) {
      int[] meant = stretches.get(optimized ? stretches.size() - 1 : 0);
      terms(text, meant[0], meant[1]);
    }
  }

  /** Where each run of lines starts and ends that is no chatter. */
  private static List<int[]> between(String text, int end) {
    List<int[]> stretches = new ArrayList<>();
    int start = 0;
    for (Matcher chatter = CHATTER.matcher(text).region(0, end); chatter.find(); ) {
      stretches.add(new int[] {start, chatter.start()});
      start = chatter.end();
    }
    stretches.add(new int[] {start, end});
    stretches.removeIf(each -> each[0] == each[1]);
    return stretches;
  }

  private void terms(String text, int start, int end) {
    // Blanks in place of what comes before keep the offsets.
    Span tokens =
        Span.lex(new SourceFile(file.name(), " ".repeat(start) + text.substring(start, end)));
    boolean facts = tokens.contains(".");
    for (int at = 0; at < tokens.size(); ) {
      if (SEPARATORS.contains(tokens.get(at).text())) {
        at++;
        continue;
      }
      Span term = tokens.slice(at, endOfTerm(tokens, at, facts));
      at += term.size();
      if (tokens.has(at, "=") && at + 1 < tokens.size()) {
        Span value = tokens.slice(at + 1, endOfTerm(tokens, at + 1, facts));
        at += 1 + value.size();
        add(
            Span.lex(
                file.name(), Text.fromBytes(TheoryValues.ofClingcon(term.text(), value.text()))),
            file.place(term.start(), value.end()));
      } else {
        add(term, file.place(term.start(), term.end()));
      }
    }
  }

  /** Unless periods part the terms, "a (1,2)" is two of them. */
  private static int endOfTerm(Span tokens, int start, boolean facts) {
    int first = Math.min(tokens.has(start, "-") ? start + 1 : start, tokens.size() - 1);
    boolean applied =
        tokens.has(first + 1, "(")
            && (facts || tokens.get(first).end() == tokens.get(first + 1).start());
    int open = applied && !tokens.has(first, "(") ? first + 1 : first;
    return Math.min(
        tokens.has(open, "(") ? open + tokens.from(open).find(Set.of(")")) + 1 : first + 1,
        tokens.size());
  }

  private void json() {
    List<List<Map.Entry<String, Integer>>> answers = new ArrayList<>();
    boolean costs = false;
    boolean old = false;
    JsonFactory lenient =
        JsonFactory.builder().enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS).build();
    try (JsonParser parser = lenient.createParser(file.text().getBytes(ISO_8859_1))) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        String key = token == JsonToken.START_ARRAY ? String.valueOf(parser.currentName()) : "";
        costs |= COST_LISTS.contains(key) && parser.nextToken() != JsonToken.END_ARRAY;
        old |=
            token == JsonToken.VALUE_STRING
                && "Solver".equals(parser.currentName())
                && ClingoVersion.in(parser.getText()).filter(ClingoVersion::isOld).isPresent();
        if (ATOM_LISTS.contains(key)) {
          List<Map.Entry<String, Integer>> answer = new ArrayList<>();
          while (parser.nextToken() == JsonToken.VALUE_STRING) {
            answer.add(
                Map.entry(parser.getText(), (int) parser.currentTokenLocation().getByteOffset()));
          }
          answers.add(answer);
        }
      }
    } catch (JsonProcessingException e) {
      throw file.error(
          (int) Math.max(0, e.getLocation().getByteOffset() - 1),
          "this is no JSON: " + e.getOriginalMessage());
    } catch (IOException e) {
      throw OpenInput.unreadable(file.name(), e);
    }
    requireOne(answers.size(), costs);
    for (Map.Entry<String, Integer> atom : answers.get(answers.size() - 1)) {
      int start = atom.getValue() + 1;
      int end = Math.min(file.text().length(), start + Text.toBytes(atom.getKey()).length());
      add(
          Span.lex(file.name(), old ? withEscapes(atom.getKey()) : atom.getKey()),
          file.place(start, end));
    }
  }

  /** The JSON of an old clingo drops the backslash before a quote or a backslash in a string. */
  private static String withEscapes(String atom) {
    return UNESCAPED
        .matcher(atom)
        .replaceAll(
            string ->
                Matcher.quoteReplacement(
                    "\"" + string.group(1).replaceAll("\"|\\\\(?!n)", "\\\\$0") + "\""));
  }

  /** Of an optimization, the last answer is the one that is meant. */
  private void requireOne(int answers, boolean optimized) {
    if (answers == 0 || (answers > 1 && !optimized)) {
      throw new InputException(
          InputException.Kind.INVALID,
          file.name()
              + (answers == 0
                  ? " holds no answer set"
                  : " holds " + answers + " answer sets; keep the one that you expect"));
    }
  }

  private void add(Span atom, Place place) {
    List<Symbol> values = List.of();
    try {
      values = atom.isEmpty() ? values : Symbol.valuesOf(atom);
    } catch (Unevaluable e) {
      // It has a variable, or is no term.
    }
    if (values.isEmpty()) {
      throw new InputException(
          InputException.Kind.INVALID,
          place.position()
              + ": an expected answer lists ground atoms, such as p(1), and '"
              + Text.fromBytes(atom.text())
              + "' is none",
          place,
          null);
    }
    values.forEach(value -> atoms.putIfAbsent(value, place));
  }
}
