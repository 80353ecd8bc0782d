package org.paracoh.internal.search.count;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Looks for a shortage in the {@link Relaxation} of what is known, with its {@link Lemmas}. */
final class LinearSearch {
  /** A total miss below this is none. */
  private static final double TOLERANCE = 0.01;

  /** Multipliers can be read as fractions once the optimum is known as well as this. */
  private static final double FINE_TOLERANCE = 1e-6;

  /** The simplex method is quick up to the first size, and up to the second if it has to be. */
  private static final long FEW_CELLS = 200_000;

  private static final long MOST_CELLS = 3_000_000;

  /** The multipliers of rows that only pass amounts on are rounded to so many parts of a unit. */
  private static final long PARTS_OF_A_UNIT = 1 << 20;

  private final Lemmas lemmas;
  private final Knowledge all;
  private final Relaxation relaxation;

  private LinearSearch(Lemmas lemmas, Knowledge all, boolean direct, long limit) {
    this.lemmas = lemmas;
    this.all = all;
    relaxation = new Relaxation(all, Inequality.TRIVIAL, direct, limit);
  }

  /** Whether no answer set fits what the checker knows, as far as so much work shows. */
  static boolean refutes(Knowledge own, Inference checker, long effort) {
    if (!own.isLinearWithin(effort)) {
      return false;
    }
    long limit = own.work.spent() + effort;
    Lemmas lemmas = own.lemmas(checker);
    Knowledge all = own.with(lemmas, checker);
    if (all.known.hasConflict()) {
      return all.checker().isAbsurd();
    }
    LinearSearch search = new LinearSearch(lemmas, all, false, limit);
    return search.fallsShort()
        && all.confirms(LinearChecker.refutes(all.checker(), search.relaxation.combination()));
  }

  /** The shortage with the largest deficit, and the smallest group of it that stands apart. */
  static Optional<GroundShortage> shortage(Knowledge own, boolean direct, long effort) {
    if (!own.isLinearWithin(effort) || own.known.hasConflict()) {
      return Optional.empty();
    }
    long limit = own.work.spent() + effort;
    Lemmas lemmas = own.lemmas(own.checker());
    Knowledge all = own.with(lemmas, own.checker());
    return all.known.hasConflict()
        ? Optional.empty()
        : Optional.of(new LinearSearch(lemmas, all, direct, limit))
            .filter(LinearSearch::fallsShort)
            .flatMap(LinearSearch::shortage);
  }

  private boolean fallsShort() {
    for (boolean more = true; more; ) {
      more = relaxation.advance(TOLERANCE);
      if (relaxation.bound() > TOLERANCE / 10) {
        return true;
      }
    }
    return false;
  }

  private Optional<GroundShortage> shortage() {
    for (boolean more = true; more; ) {
      more = relaxation.advance(FINE_TOLERANCE);
    }
    List<Group> groups =
        shortParts(Group.of(relaxation.rows, relaxation.multipliers()))
            .map(this::purified)
            .flatMap(this::shortParts)
            .filter(group -> group.unit().isPresent())
            .sorted(Comparator.comparingInt(group -> group.rows().size()))
            .toList();
    if (groups.isEmpty()) {
      return Optional.empty();
    }
    // Groups in other units cannot be added to the first.
    double unit = groups.get(0).unit().orElseThrow();
    List<Group> alike =
        groups.stream()
            .filter(group -> Math.abs(group.unit().orElseThrow() / unit - 1) < TOLERANCE)
            .toList();
    GroundShortage found = describe(alike.get(0), unit, checkedDeficit(alike, unit));
    long lacking = found.needed() - found.available();
    return Optional.of(found)
        .filter(
            unused ->
                0 < lacking
                    && lacking <= found.deficit()
                    && lacking == checkedDeficit(alike.subList(0, 1), unit));
  }

  private Stream<Group> shortParts(Group group) {
    return group.parts(relaxation.columns.count()).stream()
        .filter(part -> part.deficit() > TOLERANCE / 10);
  }

  private Group purified(Group group) {
    boolean isPlain = Group.isWhole(group.unit().orElse(0.5));
    if (group.cells() > (isPlain ? FEW_CELLS : MOST_CELLS)) {
      return group;
    }
    all.work.check();
    return Vertex.of(
            group.rows().stream().map(Row::inequality).toList(),
            group.rows().stream().mapToDouble(relaxation::price).toArray())
        .map(multipliers -> Group.of(group.rows(), multipliers))
        .orElse(group);
  }

  private long checkedDeficit(List<Group> groups, double unit) {
    return LinearChecker.least(all.checker(), Inequality.TRIVIAL, combination(groups, unit));
  }

  private Combination combination(List<Group> groups, double unit) {
    List<Combination.Use> uses = new ArrayList<>();
    for (Group group : groups) {
      for (int i = 0; i < group.rows().size(); i++) {
        double times = group.multipliers()[i] / unit;
        uses.add(
            new Combination.Use(
                group.rows().get(i).premise().get(),
                Math.round(PARTS_OF_A_UNIT * (Group.isWhole(times) ? Math.rint(times) : times))));
      }
    }
    return new Combination(PARTS_OF_A_UNIT, uses, relaxation.columns.links());
  }

  private GroundShortage describe(Group group, double unit, long deficit) {
    Grounds grounds = new Grounds(all, lemmas.origins());
    Combination sum = combination(List.of(group), unit);
    List<GroundShortage.Part> demands = new ArrayList<>();
    List<GroundShortage.Part> resources = new ArrayList<>();
    List<GroundShortage.Part> links = new ArrayList<>();
    for (int i = 0; i < group.rows().size(); i++) {
      long bound = group.bound(i);
      (bound > 0 ? demands : bound < 0 ? resources : links)
          .add(part(grounds, sum.uses().get(i).premise(), bound, sum.uses().get(i).times()));
    }
    LinearChecker.linksUsed(all.checker(), sum)
        .forEach(each -> links.add(part(grounds, each, 0, 0)));
    group
        .leftOver()
        .forEach(
            (column, amount) -> {
              long times = Math.round(amount / unit);
              int[] literals = lemmas.partsOf(relaxation.columns.literal(column)).toArray();
              resources.add(
                  new GroundShortage.Part(times, times, false, literals, new int[0], new int[0]));
            });
    return new GroundShortage(
        demands, resources, deficit, GroundShortage.rulesOf(links.stream()).distinct().toArray());
  }

  private GroundShortage.Part part(Grounds grounds, Premise premise, long bound, long parts) {
    long times = parts / PARTS_OF_A_UNIT;
    int source =
        premise instanceof Premise.Exclusion
            ? Proof.EXCLUSION
            : premise.taken().findFirst().orElseThrow();
    int side = Long.signum(bound);
    Inequality says = bound == 0 ? Inequality.TRIVIAL : premise.derive(all.checker());
    int[] counted =
        Arrays.stream(says.literals())
            .map(literal -> side * literal)
            .filter(literal -> relaxation.columns.of(literal) > 0)
            .flatMap(lemmas::partsOf)
            .distinct()
            .toArray();
    boolean weighed =
        grounds.hasWeights(source) && Arrays.stream(says.weights()).anyMatch(each -> each > 1);
    return grounds.part(
        new Grounds.Amount(times * Math.abs(bound), times, weighed),
        counted,
        source,
        premise.taken());
  }
}
