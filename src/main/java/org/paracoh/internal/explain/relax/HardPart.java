package org.paracoh.internal.explain.relax;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.paracoh.api.Explanation;
import org.paracoh.api.Input;
import org.paracoh.api.Observer;
import org.paracoh.api.Options;
import org.paracoh.api.ParacohException;
import org.paracoh.api.Verdict;
import org.paracoh.internal.explain.Pipeline;
import org.paracoh.internal.ground.edit.SofteningEdit;
import org.paracoh.internal.program.Text;
import org.paracoh.internal.run.Call;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.Part;
import org.paracoh.internal.source.syntax.SourceFile;
import org.paracoh.internal.source.syntax.SourceProgram;
import org.paracoh.internal.source.syntax.SourceRule;
import org.paracoh.internal.source.syntax.Span;
import org.paracoh.internal.source.syntax.Statement;

/**
 * The source with every concession allowed, as text to explain: the softened constraints are gone,
 * and a fact that may be dropped is a choice. All else keeps its line.
 */
final class HardPart {
  private HardPart() {}

  /**
   * Explains the text that {@link #of} gave, in the time that is left. Nothing that happens to the
   * explanation changes the verdict.
   */
  static Optional<Explanation> explain(List<Input> text, Call call) {
    Options options = call.options();
    Options.Builder rest =
        options.toBuilder().models(1).observer(new PhasesOnly(options.observer()));
    Optional<Duration> left =
        options.timeLimit().map(limit -> limit.minus(call.statistics().totalTime()));
    if (options.explainTime().isZero() || left.filter(time -> time.toMillis() <= 0).isPresent()) {
      return Optional.empty();
    }
    left.ifPresent(rest::timeLimit);
    try {
      return Optional.of(Pipeline.check(new Call(rest.build(), text), options.explainTime()))
          .filter(conflict -> conflict.verdict() == Verdict.INCOHERENT);
    } catch (ParacohException e) {
      options.observer().warning("warning: no explanation: " + e.getMessage());
      return Optional.empty();
    }
  }

  /** The warnings of the program have been given once. */
  private record PhasesOnly(Observer observer) implements Observer {
    @Override
    public void phase(String name) {
      observer.phase(name);
    }
  }

  /** One input for each file, since an included file is edited too. */
  static List<Input> of(SourceProgram source, Negotiable negotiable) {
    Droppable droppable = negotiable.facts();
    Map<Statement, String> edits = new HashMap<>();
    negotiable
        .softs()
        .forEach(
            soft ->
                edits.put(
                    soft.rule().statement(), SofteningEdit.hardPart(soft.rule().statement())));
    source.forEachFact(
        (name, fact) -> {
          Literal atom = SourceRule.parse(fact).head().get(0);
          if (!droppable.spared().contains(fact.file())
              && !Collections.disjoint(atom.signatures(), droppable.prices().keySet())) {
            edits.put(fact, optional(atom, droppable));
          }
        });
    List<Input> inputs = new ArrayList<>();
    for (SourceFile file : source.files()) {
      inputs.add(new Input.FromText(file.name(), Text.fromBytes(text(file, source, edits))));
    }
    return inputs;
  }

  /** A pool can mix arities. */
  private static String optional(Literal atom, Droppable droppable) {
    if (droppable.prices().keySet().containsAll(atom.signatures())) {
      return "{" + atom.whole().text() + "}.";
    }
    StringJoiner statements = new StringJoiner(" ");
    for (Span tuple : atom.tuples()) {
      String one = atom.name() + "(" + tuple.text() + ")";
      statements.add(
          (droppable.prices().containsKey(atom.signature(tuple)) ? "{" + one + "}" : one) + ".");
    }
    return statements.toString();
  }

  /** The pieces of a file lie between its includes, and each says which part it is in. */
  private static String text(SourceFile file, SourceProgram source, Map<Statement, String> edits) {
    StringBuilder text = new StringBuilder();
    Part part = Part.BASE;
    int at = 0;
    for (SourceProgram.Piece piece : source.pieces()) {
      if (!piece.file().equals(file) || piece.arguments().isPresent()) {
        continue;
      }
      text.append(lineEnds(file.text().substring(at, piece.start())));
      at = piece.start();
      if (!piece.part().equals(part) && !file.text().startsWith("#program", at)) {
        text.append("#program " + piece.part().label() + ". ");
      }
      part = piece.part();
      for (Statement statement : piece.withFacts()) {
        String edited = edits.get(statement);
        if (edited != null) {
          text.append(file.text(), at, statement.start());
          text.append(edited).append(lineEnds(statement.text()));
          at = statement.end();
        }
      }
      text.append(file.text(), at, piece.end());
      at = piece.end();
    }
    return text.toString();
  }

  private static String lineEnds(String text) {
    return text.replaceAll("[^\n]", "");
  }
}
