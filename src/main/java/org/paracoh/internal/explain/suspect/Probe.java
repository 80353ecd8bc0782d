package org.paracoh.internal.explain.suspect;

import java.util.function.Supplier;
import org.paracoh.api.Causes;
import org.paracoh.api.Observer;

/** An observer with which {@code corpus/score} measures what a mistake or a weight earns. */
interface Probe extends Observer {
  boolean admits(Mistake mistake);

  /** {@code again} ranks the same fixes once more, with no new trial. */
  void ranked(Supplier<Causes> again);
}
