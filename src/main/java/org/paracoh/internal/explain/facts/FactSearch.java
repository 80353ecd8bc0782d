package org.paracoh.internal.explain.facts;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.paracoh.api.Derivation;
import org.paracoh.api.FactConflict;
import org.paracoh.api.InputException;
import org.paracoh.api.Limit;
import org.paracoh.api.Options;
import org.paracoh.api.ParacohException;
import org.paracoh.api.Place;
import org.paracoh.api.Verdict;
import org.paracoh.internal.diagnose.trace.Definitions;
import org.paracoh.internal.explain.facts.SwitchSearch.Progress;
import org.paracoh.internal.explain.trial.Failure;
import org.paracoh.internal.ground.OptionalFacts;
import org.paracoh.internal.process.LimitReached;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.AtomOrder;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.program.Limits;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.search.Search;
import org.paracoh.internal.source.syntax.Aggregate;
import org.paracoh.internal.source.syntax.Occurrence;
import org.paracoh.internal.source.syntax.SourceFile;
import org.paracoh.internal.source.syntax.SourceRule;
import org.paracoh.internal.source.syntax.Statement;

/** Finds the input facts that clash, and those to drop. */
public final class FactSearch {
  private static final long SPARE_RULES = 1_000_000;
  private static final long GROWTH = 10;

  /** A conflict of more facts than this says little, and is not worth the whole budget. */
  private static final int TELLING_SIZE = 30;

  private final Failure known;
  private final StatedFacts stated;
  private final Function<GroundProgram, Search> searches;
  private final Set<Signature> all;
  private final Set<Signature> wanted;
  private volatile @Nullable Supplier<FactConflict> best;
  private volatile Optional<String> caveat = Optional.empty();

  public FactSearch(Failure known, Function<GroundProgram, Search> searches) {
    this.known = known;
    this.searches = searches;
    stated = new StatedFacts(known);
    all = stated.predicates();
    wanted = new LinkedHashSet<>(all);
    Set<SourceFile> trusted = known.blameless();
    wanted.removeIf(predicate -> stated.isTrusted(predicate, trusted));
    if (!known.options().factPredicates().isEmpty()) {
      wanted.retainAll(named(known.options()));
    }
  }

  /** The predicates that the options name. */
  public static Set<Signature> named(Options options) {
    Set<Signature> named = new LinkedHashSet<>();
    for (String text : options.factPredicates()) {
      Matcher match = Pattern.compile("(-?[_']*[a-z][\\w']*)/(\\d{1,9})").matcher(text.strip());
      if (!match.matches()) {
        throw new InputException("--facts takes NAME/ARITY, such as edge/2, not '" + text + "'");
      }
      named.add(new Signature(match.group(1), Integer.parseInt(match.group(2))));
    }
    return named;
  }

  public Optional<FactConflict> result() {
    return Optional.ofNullable(best).map(Supplier::get);
  }

  public List<String> caveats() {
    List<String> caveats = new ArrayList<>();
    named(known.options()).stream()
        .filter(each -> !all.contains(each))
        .forEach(
            each -> caveats.add("--facts names " + each + ", but the program has no such fact"));
    caveat.ifPresent(caveats::add);
    return caveats;
  }

  public void run(Duration budget, Stop stop) {
    try {
      attempt(budget, stop);
    } catch (ParacohException e) {
      // Whoever catches it names the cause, which is not the time.
      caveat = Optional.empty();
      throw e;
    }
  }

  private void attempt(Duration budget, Stop stop) {
    long start = System.nanoTime();
    List<Set<Signature>> choices = choices();
    for (Set<Signature> predicates : choices) {
      caveat =
          Optional.of(
              "the search for clashing facts ran out of time; raise --explain-time, or narrow it with --facts");
      Optional<OptionalFacts> grounded =
          ground(
              predicates,
              predicates.equals(choices.get(choices.size() - 1)) ? budget : budget.dividedBy(3),
              stop);
      if (grounded.isPresent()) {
        search(
            grounded.get(),
            predicates,
            () -> System.nanoTime() - start < budget.toNanos() / 5,
            stop);
        caveat =
            best == null
                ? Optional.of(
                    "no clashing facts are named, since fewer facts change how clingo grounds this program")
                : predicates.equals(wanted)
                    ? Optional.empty()
                    : Optional.of(
                        "with all facts optional the grounding grew too large, so only those of "
                            + names(predicates)
                            + " were considered");
        return;
      }
      caveat =
          Optional.of(
              "no facts were considered, since the grounding grew too large with them optional; try --facts");
    }
  }

  /**
   * Ever fewer predicates. Those that are read under "not" or in an aggregate make a grounding grow
   * most.
   */
  private List<Set<Signature>> choices() {
    Set<Signature> tame = new LinkedHashSet<>(wanted);
    known
        .definitions()
        .ifPresent(each -> tame.removeAll(each.graph().below(feedingNegation(each)).keySet()));
    Set<Signature> traced = new LinkedHashSet<>(wanted);
    traced.retainAll(
        known
            .steps()
            .filter(step -> step.kind() == Derivation.Kind.FACT)
            .map(step -> Signature.of(step.atom()))
            .toList());
    Set<Signature> both = new LinkedHashSet<>(traced);
    both.retainAll(tame);
    boolean scripts = known.definitions().map(each -> each.source().hasScripts()).orElse(false);
    return Stream.of(wanted, tame, traced, both)
        .filter(each -> !each.isEmpty())
        .distinct()
        .limit(scripts ? 1 : 4)
        .toList();
  }

  private static Set<Signature> feedingNegation(Definitions definitions) {
    Set<Signature> found = new HashSet<>();
    for (Statement statement : definitions.source().grounded()) {
      for (Occurrence each :
          statement.kind() == Statement.Kind.RULE
              ? SourceRule.parse(statement).occurrences()
              : List.<Occurrence>of()) {
        Aggregate aggregate = each.owner().aggregate();
        if (!each.derived()
            && (each.atom().nots() > 0 || (aggregate != null && aggregate.assigns()))) {
          found.addAll(each.atom().signatures());
        }
      }
    }
    return found;
  }

  private Optional<OptionalFacts> ground(Set<Signature> predicates, Duration time, Stop stop) {
    long most = SPARE_RULES + GROWTH * known.plain().rules().size();
    Limits cap =
        Limits.of(known.options()).tighten(most, most, new Limit(Limit.Kind.SIZE, "too large"));
    try (Stop part = stop.part()) {
      part.signalAfter(time);
      return Optional.of(
          known.grounder().withOptionalFacts(predicates, cap, part).keeping(stated.trusted()));
    } catch (LimitReached | InputException e) {
      stop.check();
      return Optional.empty();
    }
  }

  /** Makes known only what clingo has confirmed, and nothing once it has denied a part of it. */
  private void search(
      OptionalFacts facts, Set<Signature> predicates, BooleanSupplier isEarly, Stop stop) {
    Map<Integer, String> names = facts.names();
    Comparator<Integer> preference =
        Comparator.comparingInt(atom -> specificity(names.getOrDefault(atom, "")));
    Predicate<Progress> claim =
        progress -> {
          boolean confirmed = isConfirmed(progress, facts, stop);
          best = confirmed ? () -> conflict(progress, false, names, predicates, preference) : null;
          return confirmed;
        };
    SwitchSearch search = new SwitchSearch(searches.apply(facts.program()), facts, preference);
    Progress last = search.next(stop).orElse(null);
    // Should time run out, the repair is worth having, and all facts together are known to clash.
    if (last == null
        || (!last.minimal()
            && !claim.test(new Progress(facts.switches(), false, last.repairs())))) {
      return;
    }
    for (int steps = 1;
        !last.minimal() && (steps < TELLING_SIZE || isEarly.getAsBoolean());
        steps++) {
      Optional<Progress> next = search.next(stop);
      if (next.isEmpty()) {
        break;
      }
      last = next.get();
    }
    if (last.bestRepair(preference).filter(repair -> repair.cardinality() > 1).isPresent()
        && claim.test(last)) {
      last = search.withSmallestRepair(last, stop);
    }
    Progress oneRepair =
        new Progress(
            last.conflict(), last.minimal(), last.bestRepair(preference).stream().toList());
    Progress whole = last.eachIsRepair() ? last : oneRepair;
    if (claim.test(oneRepair)
        && claim.test(whole)
        && clashesWithConflict(whole.conflict(), facts, stop)) {
      best = () -> conflict(whole, true, names, predicates, preference);
    }
  }

  private static boolean isConfirmed(Progress progress, OptionalFacts facts, Stop stop) {
    BitSet others = Bits.minus(facts.switches(), progress.conflict());
    return (others.isEmpty() || facts.confirms(others, Verdict.INCOHERENT, stop))
        && progress.repairs().stream()
            .allMatch(repair -> facts.confirms(repair, Verdict.COHERENT, stop));
  }

  /** Whether these facts need no constraint beyond those of the diagnosis's conflict. */
  private boolean clashesWithConflict(BitSet clashing, OptionalFacts facts, Stop stop) {
    Set<Place> conflict =
        known
            .diagnosis()
            .filter(each -> each.believed().isEmpty())
            .map(each -> Set.copyOf(each.conflict()))
            .orElse(Set.of());
    if (clashing.isEmpty() || conflict.isEmpty() || known.definitions().isEmpty()) {
      return false;
    }
    Set<Statement> others =
        known.definitions().get().source().grounded().stream()
            .filter(
                each ->
                    each.kind() == Statement.Kind.RULE && SourceRule.parse(each).head().isEmpty())
            .filter(each -> !conflict.contains(each.place()))
            .collect(Collectors.toSet());
    return others.isEmpty() || facts.isRefuted(clashing, others, stop);
  }

  /**
   * A fact that fixes what rules would decide, or relates many things, is likelier to be wrong than
   * a mere domain.
   */
  private int specificity(String fact) {
    Signature predicate = Signature.of(fact);
    boolean alsoDerived =
        known
            .definitions()
            .map(each -> !each.rulesFor(predicate).stream().allMatch(SourceRule::isFact))
            .orElse(false);
    return predicate.arity() + (alsoDerived ? 10 : 0);
  }

  private FactConflict conflict(
      Progress progress,
      boolean withConflict,
      Map<Integer, String> names,
      Set<Signature> predicates,
      Comparator<Integer> preference) {
    Function<BitSet, List<FactConflict.Fact>> placed =
        set -> stated.placed(set.stream().mapToObj(names::get).sorted(AtomOrder.INSTANCE).toList());
    return new FactConflict(
        placed.apply(progress.conflict()),
        progress.minimal(),
        placed.apply(progress.bestRepair(preference).orElse(new BitSet())),
        progress.eachIsRepair(),
        predicates.stream().map(Signature::toString).sorted().toList(),
        !predicates.equals(all),
        withConflict);
  }

  private static String names(Set<Signature> predicates) {
    return predicates.stream().map(Signature::toString).sorted().collect(Collectors.joining(", "));
  }
}
