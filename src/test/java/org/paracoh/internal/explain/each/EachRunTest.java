package org.paracoh.internal.explain.each;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.InputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.paracoh.Paracoh;
import org.paracoh.api.Edit;
import org.paracoh.api.Input;
import org.paracoh.api.InputException;
import org.paracoh.api.InstanceResult;
import org.paracoh.api.Observer;
import org.paracoh.api.Options;
import org.paracoh.api.Place;
import org.paracoh.api.Suspect;
import org.paracoh.api.Verdict;
import org.paracoh.internal.explain.Pipeline;
import org.paracoh.internal.explain.trial.Budget;
import org.paracoh.internal.process.StandIn;
import org.paracoh.testing.AnyClingo;

/** Many instances through the API, and what a fix for one does to the others. */
@AnyClingo
class EachRunTest {
  private static final Duration AMPLE = Duration.ofMinutes(1);
  private static final String RULE = ":- load(X), X > most.";
  private static final Input ENCODING = new Input.FromText("encoding", RULE + "\n#const most=5.");

  private static List<Instance> checked(String... texts) {
    List<Instance> instances =
        Stream.of(texts)
            .map(text -> new Instance(List.of(ENCODING), new Input.FromText(text, text)))
            .toList();
    instances.forEach(
        each -> each.check(Options.defaults(), call -> Pipeline.check(call, Duration.ZERO)));
    return instances;
  }

  private static Suspect fix(String file, String statement, String replacement, boolean confident) {
    Place place = new Place(file, 1, 1, statement, "");
    return Suspect.of(
        place, replacement, confident, List.of(new Edit(place, replacement)), Map.of());
  }

  @Test
  void aFixThatMendsAllComesFirstAndOneThatHarmsIsWithdrawn() {
    Suspect harms = fix("encoding", RULE, ":- load(X), X < most.", true);
    Suspect local = fix("load(6).", "load(6).", "", false);
    Suspect some = fix("encoding", RULE, ":- load(X), X > 7.", false);
    Suspect all = Suspect.of(some.place(), "more", false, List.of(), Map.of("most", "9"));
    List<Instance> failing = checked("load(7).", "load(9).");
    FixTrials trials =
        FixTrials.run(
            List.of(harms, local, some, all),
            failing,
            checked("load(5).", "load(1)."),
            Options.defaults(),
            Budget.of(AMPLE, Options.defaults()));
    List<Suspect> ranked = trials.ranked();
    assertThat(ranked)
        .extracting(Suspect::edits)
        .containsExactly(List.of(), local.edits(), some.edits(), List.of());
    assertThat(ranked.get(0).constants()).isEqualTo(all.constants());
    assertThat(ranked.get(0).reason()).contains("3 failing", "2 of 2 passing");
    assertThat(ranked.get(3).hasFix()).isFalse();
    assertThat(ranked.get(3).reason()).contains("load(1).");
    assertThat(ranked).noneMatch(Suspect::confident);
    assertThat(trials.mending(failing.get(0))).containsExactly(ranked.get(0), ranked.get(2));
    assertThat(trials.mending(failing.get(1))).containsExactly(ranked.get(0));
  }

  @Test
  void aConfidentFixThatHoldsEverywhereStaysConfident() {
    Suspect good = fix("encoding", RULE, ":- load(X), X > 9.", true);
    assertThat(
            FixTrials.run(
                    List.of(good),
                    checked("load(7)."),
                    checked("load(1)."),
                    Options.defaults(),
                    Budget.of(AMPLE, Options.defaults()))
                .ranked())
        .singleElement()
        .matches(Suspect::confident);
  }

  @Test
  void manyFailuresOfOneEncodingCostOneSearchForCauses() {
    Queue<String> phases = new ConcurrentLinkedQueue<>();
    Observer observer =
        new Observer() {
          @Override
          public void phase(String name) {
            phases.add(name);
          }
        };
    List<Input> instances =
        IntStream.rangeClosed(1, 8)
            .<Input>mapToObj(n -> new Input.FromText("i" + n, "item(1.." + (9 - n) + ")."))
            .toList();
    List<InstanceResult> results = new ArrayList<>();
    new Paracoh(Options.builder().observer(observer).build())
        .checkEach(
            AMPLE,
            List.of(Input.text("{ packed(X) } :- item(X). :- item(X), not paked(X).")),
            instances,
            results::add);
    assertThat(results)
        .extracting(InstanceResult::name)
        .isEqualTo(instances.stream().map(Input::name).toList());
    assertThat(results)
        .allSatisfy(
            result -> {
              assertThat(result.peers().orElseThrow().sameCause()).hasSize(8).startsWith("i8");
              assertThat(result.explanation().orElseThrow().causes().suspects().get(0).fix())
                  .contains(":- item(X), not packed(X).");
            });
    assertThat(phases).containsOnlyOnce("looking for causes");
  }

  @Test
  void anInterruptEndsEveryInstance() {
    List<Input> endless =
        List.of(
            Input.text(StandIn.ENDLESS), Input.text(StandIn.ENDLESS), Input.text(StandIn.ENDLESS));
    List<InstanceResult> results = new ArrayList<>();
    Thread.currentThread().interrupt();
    new Paracoh(Options.builder().threads(2).build())
        .checkEach(AMPLE, List.of(ENCODING), endless, results::add);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(results).hasSize(3).allMatch(result -> result.verdict() == Verdict.UNKNOWN);
  }

  @Test
  void aStreamCannotBeShared() {
    List<Input> shared = List.of(Input.stream("pipe", InputStream.nullInputStream()));
    assertThatThrownBy(
            () -> new Paracoh().checkEach(AMPLE, shared, List.of(ENCODING), result -> {}))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("pipe");
  }
}
