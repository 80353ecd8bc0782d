package org.paracoh.internal.explain.answer;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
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
import org.paracoh.internal.source.input.OpenInput;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.SourceFile;
import org.paracoh.internal.source.syntax.Span;
import org.paracoh.internal.source.term.Symbol;
import org.paracoh.internal.source.term.Unevaluable;

/**
 * Reads the atoms of one answer set: bare, as facts, or in the text or JSON of clingo or paracoh.
 */
final class AnswerFile {
  private static final Pattern ANSWER = Pattern.compile("(?m)^ *(?:Answer: ?\\d+.*|ANSWER)$");
  private static final Pattern OPENING =
      Pattern.compile("(?m)^ *(?:(?:py)?clingo version|Reading from|Solving\\.\\.\\.).*$");
  private static final Pattern CLOSING =
      Pattern.compile("(?m)^ *(?:[A-Z]{4,}(?: [A-Z]+)*(?: [\\d@ ]+)?|[A-Z][A-Za-z ]+:.*) *$");
  private static final Pattern NONE =
      Pattern.compile("(?m)^ *(?:UNSATISFIABLE|UNKNOWN|NO MODEL|INCONSISTENT) *$");
  private static final Pattern COST = Pattern.compile("(?m)^ *(?:Optimization:|COST )");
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
    String text = file.text();
    List<MatchResult> answers = ANSWER.matcher(text).results().toList();
    requireOne(
        answers.isEmpty() && !NONE.matcher(text).find() ? 1 : answers.size(),
        COST.matcher(text).find());
    int start =
        (answers.isEmpty() ? OPENING.matcher(text).results() : answers.stream())
            .mapToInt(MatchResult::end)
            .max()
            .orElse(0);
    Matcher closing = CLOSING.matcher(text);
    int end = closing.find(start) ? closing.start() : text.length();
    // Blanks in place of what comes before keep the lines and columns.
    Span tokens =
        Span.lex(
            new SourceFile(
                file.name(),
                text.substring(0, start).replaceAll("[^\n]", " ") + text.substring(start, end)));
    for (int at = 0; at < tokens.size(); ) {
      if (SEPARATORS.contains(tokens.get(at).text())) {
        at++;
      } else {
        Span atom = tokens.slice(at, endOfAtom(tokens, at));
        add(atom, file.place(atom.start(), atom.end()));
        at += atom.size();
      }
    }
  }

  private static int endOfAtom(Span tokens, int start) {
    int next = start + (tokens.has(start, "-") ? 2 : 1);
    int open = tokens.has(start, "(") ? start : next;
    int end = tokens.has(open, "(") ? open + tokens.from(open).find(Set.of(")")) + 1 : next;
    return Math.min(end, tokens.size());
  }

  private void json() {
    List<List<Map.Entry<String, Integer>>> answers = new ArrayList<>();
    boolean costs = false;
    try (JsonParser parser = new JsonFactory().createParser(file.text().getBytes(ISO_8859_1))) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        String key = token == JsonToken.START_ARRAY ? String.valueOf(parser.currentName()) : "";
        costs |= COST_LISTS.contains(key) && parser.nextToken() != JsonToken.END_ARRAY;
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
      add(Span.lex(file.name(), atom.getKey()), file.place(start, end));
    }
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
      values =
          atom.isEmpty() || !Literal.plain(atom).isPositiveAtom() ? values : Symbol.valuesOf(atom);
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
