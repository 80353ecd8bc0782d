package org.paracoh.internal.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Candidate;
import org.paracoh.internal.search.reduce.LazySupports;
import org.paracoh.internal.search.rewrite.Rewritten;

/** The candidates among which a minimal gap is sought. Each change makes a new scope. */
public final class Scope {
  private final Search search;
  private Supplier<BitSet> source;
  private @Nullable BitSet believable;
  private List<Consumer<SolverQuery>> restrictions = List.of();
  private Consumer<Candidate> progress = candidate -> {};
  private BitSet floor = new BitSet();
  private Collection<BitSet> subsets = List.of();
  private boolean incoherent;
  private @Nullable Candidate start;
  private LazySupports supports;

  /** The atoms are asked for only when needed: a coherent program often gets by without. */
  public Scope(Search search, Supplier<BitSet> believable) {
    this.search = search;
    source = believable;
    supports = LazySupports.none(search.program());
  }

  private Scope copy() {
    Scope copy = new Scope(search, this::believable);
    copy.restrictions = restrictions;
    copy.progress = progress;
    copy.floor = floor;
    copy.subsets = subsets;
    copy.incoherent = incoherent;
    copy.start = start;
    copy.supports = supports;
    return copy;
  }

  /** With queries that leave out the supports which cost a solver most. */
  public Scope withLazySupports() {
    Scope copy = copy();
    copy.supports = LazySupports.of(search.program());
    return copy;
  }

  /** Whether the supports are too many to send to a solver, and so to count at little cost. */
  public boolean leavesOutSupports() {
    return !supports.free().isEmpty();
  }

  public Search search() {
    return search;
  }

  public synchronized BitSet believable() {
    if (believable == null) {
      believable = source.get();
    }
    return believable;
  }

  /** The atoms that every gap is known to hold. */
  public BitSet floor() {
    return floor;
  }

  /** Whether it is known that no gap is as small as the floor. */
  public boolean isIncoherent() {
    return incoherent;
  }

  public Optional<Candidate> start() {
    return Optional.ofNullable(start);
  }

  /** Whether nothing ties the components of the program together. */
  public boolean isUnrestricted() {
    return restrictions.isEmpty() && start == null;
  }

  public Scope incoherent() {
    Scope copy = copy();
    copy.incoherent = true;
    return copy;
  }

  public Scope containing(BitSet atoms) {
    Scope copy = restricted(query -> atoms.stream().forEach(query::require));
    copy.floor = atoms;
    return copy;
  }

  /** Parts of the believable atoms that the caller knows to be worth a search of their own. */
  public Collection<BitSet> subsets() {
    return subsets;
  }

  public Scope withSubsets(Collection<BitSet> parts) {
    Scope copy = copy();
    copy.subsets = parts;
    return copy;
  }

  /** With a candidate that is already known. */
  public Scope startingFrom(Candidate candidate) {
    Scope copy = copy();
    copy.start = candidate;
    return copy;
  }

  /** Tells a listener, on any thread, of the candidates found on the way. */
  public Scope reportingTo(Consumer<Candidate> listener) {
    Scope copy = copy();
    copy.progress = listener;
    return copy;
  }

  public Scope restricted(Consumer<SolverQuery> restriction) {
    Scope copy = copy();
    copy.restrictions = new ArrayList<>(restrictions);
    copy.restrictions.add(restriction);
    return copy;
  }

  public Scope within(BitSet atoms) {
    Scope copy = copy();
    copy.source = () -> atoms;
    copy.believable = atoms;
    return copy;
  }

  public Scope withoutBeliefs() {
    return within(new BitSet());
  }

  public Candidate report(Candidate candidate) {
    progress.accept(candidate);
    return candidate;
  }

  public SolverQuery query() {
    return query(believable());
  }

  public SolverQuery query(BitSet atoms) {
    SolverQuery query =
        atoms.isEmpty()
            ? search.plain()
            : new SolverQuery(
                search,
                Rewritten.of(search.rewriting(), search.program(), search.semantics(), atoms));
    restrictions.forEach(restriction -> restriction.accept(query));
    return query.with(supports);
  }

  /** A candidate whose gap is minimal in this scope, by the algorithm that the options name. */
  public Optional<Candidate> minimal(Stop stop) {
    if (believable != null && believable.equals(floor)) {
      return query().first(stop);
    }
    return search.algorithm().minimal(this, stop);
  }
}
