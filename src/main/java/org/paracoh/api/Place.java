package org.paracoh.api;

/**
 * A statement in a user's file.
 *
 * @param line counted from 1
 * @param column counted from 1, in characters
 * @param rule the statement as it is written there, or the ground rule for aspif and smodels
 * @param sourceLine the whole line on which it starts; empty if that is very long, or no source
 */
public record Place(String file, int line, int column, String rule, String sourceLine) {
  /** The line on which the statement ends. */
  public int endLine() {
    return line + (int) rule.chars().filter(c -> c == '\n').count();
  }

  /** The column just after the statement's last character. */
  public int endColumn() {
    int lastLine = rule.lastIndexOf('\n') + 1;
    return (lastLine == 0 ? column : 1) + rule.codePointCount(lastLine, rule.length());
  }

  /** As compilers print it: file, line and column. */
  public String position() {
    return file + ":" + line + ":" + column;
  }
}
