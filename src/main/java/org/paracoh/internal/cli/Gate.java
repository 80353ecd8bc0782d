package org.paracoh.internal.cli;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.paracoh.Paracoh;
import org.paracoh.api.Input;
import org.paracoh.api.Options;
import org.paracoh.api.ParacohException;
import org.paracoh.api.Verdict;
import org.paracoh.internal.explain.GateRun;
import org.paracoh.internal.explain.Gated;
import org.paracoh.internal.explain.each.EachRun;
import org.paracoh.internal.process.Workers;
import org.paracoh.internal.report.Checked;
import org.paracoh.internal.run.Bugs;
import org.paracoh.internal.source.syntax.Expectation;

/**
 * Checks programs against the expected verdict, several at a time.
 *
 * @param shared the files that are added to every program
 */
record Gate(
    Options options, List<String> shared, Verdict expected, Duration budget, Console console) {
  /** Checks the files as one program. */
  Checked checkTogether(List<String> files) {
    String last =
        files.isEmpty() ? shared.isEmpty() ? "-" : shared.get(0) : files.get(files.size() - 1);
    String name = last.equals("-") ? "<stdin>" : last;
    List<String> all = Stream.concat(shared.stream(), files.stream()).toList();
    return check(
        name,
        () -> {
          List<Input> inputs = List.of(Flags.inputs(all, console));
          int common = files.isEmpty() ? 0 : Set.copyOf(shared).size();
          return GateRun.run(
              options,
              budget,
              inputs.subList(0, common),
              inputs.subList(common, inputs.size()),
              expected);
        });
  }

  private static Checked check(String name, Supplier<Gated> run) {
    try {
      return Checked.of(name, run.get());
    } catch (ParacohException e) {
      return Checked.of(name, e);
    } catch (RuntimeException | StackOverflowError e) {
      return Checked.of(name, Bugs.asFailure(e));
    }
  }

  /**
   * Checks each file on its own, and reports them in their order. Those that must fail are no peers
   * of the others: a fix that gave them an answer set would be no merit.
   */
  void checkEach(List<String> files, Consumer<Checked> results) {
    List<Input> common = inputs(shared);
    List<Input> instances = inputs(files);
    EachRun.requireRereadable(common);
    Map<Boolean, List<Integer>> mustFail =
        IntStream.range(0, files.size())
            .boxed()
            .collect(Collectors.partitioningBy(at -> mustFail(instances.get(at))));
    InOrder reporter = new InOrder(results);
    List<Integer> failing = requireNonNull(mustFail.get(true));
    Options single = EachRun.oneOf(failing.size(), options);
    Workers.forEach(
        failing,
        options.threads(),
        at ->
            reporter.accept(
                at,
                check(
                    instances.get(at).name(),
                    () ->
                        GateRun.run(
                            single, budget, common, List.of(instances.get(at)), expected))));
    List<Integer> passing = requireNonNull(mustFail.get(false));
    Iterator<Integer> next = passing.iterator();
    new Paracoh(options)
        .checkEach(
            budget,
            common,
            passing.stream().map(instances::get).toList(),
            result -> reporter.accept(next.next(), Checked.of(result)));
  }

  private boolean mustFail(Input instance) {
    List<String> warnings = new ArrayList<>();
    Verdict verdict =
        GateRun.peek(List.of(instance), options, warnings::add)
            .map(Expectation::verdict)
            .orElse(expected);
    if (verdict == Verdict.COHERENT) {
      warnings.forEach(options.observer()::warning);
    }
    return verdict == Verdict.INCOHERENT;
  }

  private List<Input> inputs(List<String> files) {
    return files.stream().map(file -> Flags.inputs(List.of(file), console)[0]).toList();
  }

  /** Holds a result back until all before it have come. */
  private static final class InOrder {
    private final Consumer<Checked> results;
    private final Map<Integer, Checked> waiting = new HashMap<>();
    private int next;

    InOrder(Consumer<Checked> results) {
      this.results = results;
    }

    synchronized void accept(int position, Checked result) {
      waiting.put(position, result);
      while (waiting.containsKey(next)) {
        results.accept(waiting.remove(next++));
      }
    }
  }
}
