package org.paracoh.internal.program;

/** A predicate. The name of a strongly negated one starts with a minus. */
public record Signature(String name, int arity) {
  /** The predicate of a ground atom as clingo prints it. */
  public static Signature of(String atom) {
    int open = atom.indexOf('(');
    if (open < 0) {
      return new Signature(atom, 0);
    }
    int arity = 1;
    int depth = 0;
    boolean quoted = false;
    for (int at = open; at < atom.length(); at++) {
      char c = atom.charAt(at);
      if (c == '\\') {
        at++;
      } else if (c == '"') {
        quoted = !quoted;
      } else if (!quoted) {
        depth += c == '(' ? 1 : c == ')' ? -1 : 0;
        arity += c == ',' && depth == 1 ? 1 : 0;
      }
    }
    return new Signature(atom.substring(0, open), arity);
  }

  // Written out, since the generated ones cost a start-up 30 ms.
  @Override
  public boolean equals(Object other) {
    return other instanceof Signature that && arity == that.arity && name.equals(that.name);
  }

  @Override
  public int hashCode() {
    return 31 * name.hashCode() + arity;
  }

  @Override
  public String toString() {
    return name + "/" + arity;
  }
}
