package org.paracoh.internal.gaps;

import java.util.Optional;
import org.paracoh.api.Options;
import org.paracoh.api.Semantics;
import org.paracoh.internal.diagnose.trace.Definitions;
import org.paracoh.internal.ground.Grounded;
import org.paracoh.internal.ground.Grounder;
import org.paracoh.internal.ground.GroundingPolicy;
import org.paracoh.internal.ground.Request;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.search.Scope;
import org.paracoh.internal.search.Search;

/** What a search across groundings needs from the call that it serves, which keeps the figures. */
public interface Stages {
  Options options();

  Grounder grounder();

  GroundingPolicy policy();

  /** Grounds the program that the answer will rest on. */
  Grounded ground(Request request, Stop stop);

  /** Absent for a ground file. Only once the program has been grounded. */
  Optional<Definitions> definitions();

  Search search(GroundProgram program, Semantics semantics);

  /** All candidates of the program, under the semantics that the options name. */
  Scope scope(GroundProgram program);
}
