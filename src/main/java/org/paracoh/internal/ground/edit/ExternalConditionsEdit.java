package org.paracoh.internal.ground.edit;

import java.util.Set;
import org.paracoh.internal.program.Text;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.Span;
import org.paracoh.internal.source.syntax.Statement;

/** Repeats each {@code #external} as a rule, since a ground program does not keep its condition. */
public final class ExternalConditionsEdit implements SourceEdit {
  private int count;

  @Override
  public void apply(Draft draft) {
    if (draft.statement().kind() == Statement.Kind.EXTERNAL) {
      Span all = Span.lex("", Text.fromBytes(draft.statement().text()));
      Span value = all.slice(all.find(Set.of("[")) + 1, all.size() - 1);
      Literal atom = draft.rule().head().get(0);
      draft.add(
          ReservedNames.DECLARATION
              + (count++ + "," + (value.isEmpty() ? "false" : value.text()) + ",")
              + ReservedNames.DECLARED.of(atom.name())
              + atom.core().from(atom.nameIndex() + 1).text()
              + (") :- " + draft.rule().bodySpan().text() + "."));
    }
  }
}
