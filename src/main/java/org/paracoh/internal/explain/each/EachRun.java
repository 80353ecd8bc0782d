package org.paracoh.internal.explain.each;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.paracoh.api.Input;
import org.paracoh.api.InputException;
import org.paracoh.api.InstanceResult;
import org.paracoh.api.Options;
import org.paracoh.api.Verdict;
import org.paracoh.internal.explain.Pipeline;
import org.paracoh.internal.process.Workers;

/** Checks many instances side by side, and reports them in their order. */
public final class EachRun {
  private final List<Instance> instances;
  private final boolean arePeers;
  private final Consumer<InstanceResult> results;
  private int reported;

  private EachRun(List<Input> shared, List<Input> own, Consumer<InstanceResult> results) {
    instances = own.stream().map(input -> new Instance(shared, input)).toList();
    arePeers = !shared.isEmpty() && own.size() > 1;
    this.results = results;
  }

  public static void run(
      Options options,
      Duration budget,
      List<Input> shared,
      List<Input> instances,
      Consumer<InstanceResult> results) {
    requireRereadable(shared);
    new EachRun(shared, instances, results).run(options, budget);
  }

  public static void requireRereadable(List<Input> shared) {
    for (Input input : shared) {
      if (!Instance.canBeReadAgain(input)) {
        throw new InputException(
            input.name() + " is read once for each instance, so it must be a plain file or a text");
      }
    }
  }

  /** The options for one of so many runs that go on at once. */
  public static Options oneOf(int runs, Options options) {
    return options.toBuilder().threads(Math.max(1, options.threads() / Math.max(1, runs))).build();
  }

  private void run(Options options, Duration budget) {
    Options single = oneOf(instances.size(), options);
    Workers.forEach(
        instances,
        options.threads(),
        instance -> {
          Duration now = arePeers && instance.canBeReadAgain() ? Duration.ZERO : budget;
          instance.check(single, call -> Pipeline.check(call, now));
          reportWhatIsFinal();
        });
    Map<Instance, List<String>> groups =
        arePeers && !budget.isZero()
            ? new CommonCauses(
                    instances.stream().filter(Instance::canBeReadAgain).toList(), options, budget)
                .explain()
            : Map.of();
    int passing =
        (int) instances.stream().filter(each -> each.verdict() == Verdict.COHERENT).count();
    for (Instance instance : instances.subList(reported, instances.size())) {
      List<String> sameCause = groups.getOrDefault(instance, List.of(instance.name()));
      results.accept(
          instance.result(
              Optional.of(new InstanceResult.Peers(passing, instances.size(), sameCause))
                  .filter(peers -> waits(instance))));
    }
  }

  private synchronized void reportWhatIsFinal() {
    while (reported < instances.size()
        && instances.get(reported).isChecked()
        && !waits(instances.get(reported))) {
      results.accept(instances.get(reported++).result(Optional.empty()));
    }
  }

  /** A failure is reported with what became of all its peers. */
  private boolean waits(Instance instance) {
    return arePeers && instance.verdict() == Verdict.INCOHERENT;
  }
}
