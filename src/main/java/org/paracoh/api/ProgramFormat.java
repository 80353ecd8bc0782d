package org.paracoh.api;

/** The forms in which a rewritten program can be written. */
public enum ProgramFormat {
  TEXT,
  ASPIF,
  SMODELS
}
