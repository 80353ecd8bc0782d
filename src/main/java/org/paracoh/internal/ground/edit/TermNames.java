package org.paracoh.internal.ground.edit;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.paracoh.internal.program.Text;
import org.paracoh.internal.source.syntax.Occurrence;
import org.paracoh.internal.source.syntax.SourceFile;
import org.paracoh.internal.source.syntax.SourceRule;
import org.paracoh.internal.source.syntax.Span;
import org.paracoh.internal.source.syntax.Statement;
import org.paracoh.internal.source.syntax.Token;

/** Renames constants wherever gringo would put in their values: in terms, and not as atoms. */
public final class TermNames {
  private static final Set<String> WITHOUT_TERMS =
      Set.of("#defined", "#program", "#include", "#script", "#theory");

  private TermNames() {}

  /** The text holds whole statements, with one UTF-8 byte in each char. */
  public static String rename(String text, Map<String, String> names) {
    if (names.keySet().stream().noneMatch(text::contains)) {
      return text;
    }
    SourceFile file = new SourceFile("", text);
    Span tokens = Span.lex("", Text.fromBytes(text));
    Set<Integer> kept = new HashSet<>();
    for (int first = 0; first < tokens.size(); ) {
      int end = after(tokens, first, ".");
      keepPredicates(file, tokens.slice(first, end), kept);
      first = tokens.has(end, "[") ? after(tokens, end, "]") : end;
    }
    StringBuilder renamed = new StringBuilder();
    int at = 0;
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      if (names.containsKey(token.text())
          && isConstant(tokens, i)
          && !kept.contains(token.start())) {
        renamed.append(text, at, token.start()).append(names.get(token.text()));
        at = tokens.get(tokens.has(i + 1, "(") ? i + 2 : i).end();
      }
    }
    return renamed.append(text, at, text.length()).toString();
  }

  /** Whether a name is neither that of a function with arguments nor that of a script's. */
  static boolean isConstant(Span tokens, int index) {
    boolean called = tokens.has(index - 1, "@") && (index < 2 || !tokens.get(index - 2).endsTerm());
    return !called && (!tokens.has(index + 1, "(") || tokens.has(index + 2, ")"));
  }

  private static int after(Span tokens, int start, String word) {
    int index = start;
    while (index < tokens.size() - 1 && !tokens.has(index, word)) {
      index++;
    }
    return index + 1;
  }

  /** Notes the offsets of the names in a statement that are no terms. */
  private static void keepPredicates(SourceFile file, Span tokens, Set<Integer> kept) {
    String first = tokens.get(0).text();
    Statement.Kind kind =
        switch (first) {
          case "#external", "#heuristic", "#project" -> Statement.Kind.EXTERNAL;
          case "#show", "#edge", "#const" -> Statement.Kind.SHOW;
          case ":~", "#minimize", "#minimise", "#maximize", "#maximise" -> Statement.Kind.COST;
          default -> Statement.Kind.RULE;
        };
    Statement statement = new Statement(file, tokens.start(), tokens.end(), kind, false);
    boolean namesSignature =
        first.equals("#project")
            ? tokens.has(tokens.has(1, "-") ? 3 : 2, "/")
            : first.equals("#show") && ShowEdit.selectsAtoms(statement);
    if (namesSignature || WITHOUT_TERMS.contains(first)) {
      tokens.tokens().forEach(token -> kept.add(token.start()));
    } else {
      SourceRule.parse(statement).occurrences().stream()
          .map(Occurrence::atom)
          .forEach(atom -> kept.add(atom.core().get(atom.nameIndex()).start()));
    }
  }
}
