package org.paracoh.api;

/** Whether a consequence must hold in some model or in all. */
public enum Reasoning {
  BRAVE,
  CAUTIOUS
}
