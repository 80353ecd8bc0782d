package org.paracoh.internal.cli;

/** The exit codes, which scripts depend on. */
final class ExitCode {
  static final int SUCCESS = 0;
  static final int NEGATIVE = 1;
  static final int BAD_INPUT = 2;
  static final int UNDECIDED = 3;
  static final int SOLVER_FAILED = 4;

  /** What a shell reports for a program ended by SIGPIPE. */
  static final int STDOUT_CLOSED = 141;

  private ExitCode() {}
}
