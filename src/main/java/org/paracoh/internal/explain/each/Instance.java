package org.paracoh.internal.explain.each;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.paracoh.api.Causes;
import org.paracoh.api.Explanation;
import org.paracoh.api.Input;
import org.paracoh.api.InstanceResult;
import org.paracoh.api.Limit;
import org.paracoh.api.Options;
import org.paracoh.api.ParacohException;
import org.paracoh.api.Verdict;
import org.paracoh.internal.explain.Inquiry;
import org.paracoh.internal.ground.Grounder;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.run.Bugs;
import org.paracoh.internal.run.Call;
import org.paracoh.internal.source.syntax.SourceProgram;

/** One of the programs of {@code check --each}, and what is known of it so far. */
final class Instance {
  private final Input own;
  private final List<Input> inputs;
  private volatile @Nullable Explanation explanation;
  private volatile @Nullable ParacohException error;
  private volatile Duration verdictTime = Duration.ZERO;

  Instance(List<Input> shared, Input own) {
    this.own = own;
    inputs = new ArrayList<>(shared);
    inputs.add(own);
  }

  static boolean canBeReadAgain(Input input) {
    return input instanceof Input.FromText
        || (input instanceof Input.FromFile file && Files.isRegularFile(file.path()));
  }

  String name() {
    return own.name();
  }

  boolean canBeReadAgain() {
    return canBeReadAgain(own);
  }

  /** It shares files, so it is no ground file. */
  SourceProgram source(Options options, Stop stop) {
    Call call = new Call(options, inputs);
    Inquiry.read(call, Grounder.Purpose.CHECK, stop);
    return call.grounder().source().orElseThrow();
  }

  /** The first check gives the verdict. A later one can only add to the explanation. */
  void check(Options options, Function<Call, Explanation> check) {
    try {
      Explanation found = check.apply(new Call(options, inputs));
      if (!isChecked()) {
        verdictTime = found.statistics().totalTime();
        explanation = found;
      } else if (found.verdict() == verdict()) {
        explanation = found;
      }
    } catch (ParacohException e) {
      failed(e);
    } catch (RuntimeException | StackOverflowError e) {
      // A fault of ours on one file must not lose the verdicts of the others.
      failed(Bugs.asFailure(e));
    }
  }

  private void failed(ParacohException failure) {
    if (isChecked()) {
      amend(
          explanation().causes().withCaveats(List.of("no explanation: " + failure.getMessage())),
          explanation().stoppedBy());
    } else {
      error = failure;
    }
  }

  boolean isChecked() {
    return explanation != null || error != null;
  }

  Verdict verdict() {
    return result(Optional.empty()).verdict();
  }

  Duration verdictTime() {
    return verdictTime;
  }

  /** Only once it has a verdict. */
  Explanation explanation() {
    return requireNonNull(explanation);
  }

  void amend(Causes causes, Optional<Limit> limit) {
    Explanation old = explanation();
    explanation =
        new Explanation(
            old.verdict(),
            old.diagnoses(),
            old.others(),
            old.grounding(),
            old.statistics(),
            limit,
            causes,
            old.answer());
  }

  InstanceResult result(Optional<InstanceResult.Peers> peers) {
    return new InstanceResult(
        name(), Optional.ofNullable(explanation), Optional.ofNullable(error), peers);
  }
}
