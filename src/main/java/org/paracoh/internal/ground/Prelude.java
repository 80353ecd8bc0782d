package org.paracoh.internal.ground;

import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.paracoh.api.InputException;
import org.paracoh.api.Options;
import org.paracoh.internal.source.syntax.SourceProgram;
import org.paracoh.internal.source.syntax.Span;
import org.paracoh.internal.source.syntax.Statement;
import org.paracoh.internal.source.syntax.Token;

/** What gringo reads before the user's files. */
final class Prelude {
  private static final String PYTHON_TO_STDERR =
      "#script (python)\nimport sys\nsys.stdout = sys.stderr\n#end.\n";
  private static final String LUA_TO_STDERR =
      """
      #script (lua)
      io.output(io.stderr)
      function print(...)
        for i = 1, select("#", ...) do io.write(i > 1 and "\\t" or "", tostring((select(i, ...)))) end
        io.write("\\n")
      end
      #end.
      """;

  private Prelude() {}

  /** Keeps what scripts print out of the ground program. */
  static String redirections(SourceProgram source) {
    Set<String> scripts = new LinkedHashSet<>();
    for (Statement statement : source.statements()) {
      if (statement.kind() == Statement.Kind.SCRIPT) {
        scripts.add(statement.isLua() ? LUA_TO_STDERR : PYTHON_TO_STDERR);
      }
    }
    return String.join("", scripts);
  }

  /** The constants of -c, as statements, so that none can become an option of clingo's. */
  static String constants(Options options) {
    StringBuilder text = new StringBuilder();
    for (Map.Entry<String, String> constant : options.constants().entrySet()) {
      Span name = Span.lex("-c", constant.getKey());
      Span term = Span.lex("-c " + constant.getKey(), constant.getValue());
      if (name.size() != 1 || !name.has(0, Token.Kind.NAME) || !term.isGroundTerm()) {
        throw new InputException(
            "-c takes a constant and a ground term, such as n=5, not '"
                + constant.getKey()
                + "="
                + constant.getValue()
                + "'");
      }
      text.append("#const " + name.text() + "=" + term.text() + ". [override]\n");
    }
    return text.toString();
  }
}
