package org.paracoh.internal.explain.story.argue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paracoh.internal.explain.story.theory.Law;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.source.syntax.Statement;

/**
 * Looks for a small shortage among the open atoms, whose every bound has premises that a story can
 * cite. From each tight demand it takes in the neighbour that needs the least new room.
 */
final class Pigeonhole {
  private static final int MOST_SEEDS = 24;
  private static final int MOST_DEMANDS = 16;
  private static final int MOST_ATOMS = 16;
  private static final int MOST_SUBSETS = 300;

  private final Trail trail;
  private final Effort effort;
  private final int depth;
  private final List<Quota> demands = new ArrayList<>();
  private final Map<Integer, BitSet> excluded = new HashMap<>();

  /** For each statement that allows several atoms, its quota by atom. */
  private final Map<Statement, Map<Integer, Quota>> caps = new LinkedHashMap<>();

  /** Atoms of which few can hold: by a quota, or else because they exclude each other. */
  private record Room(List<Integer> atoms, @Nullable Quota cap) {
    int size() {
      return cap == null ? 1 : Math.min(atoms.size(), cap.spare());
    }
  }

  Pigeonhole(Trail trail, List<Quota> quotas, int depth, Effort effort) {
    this.trail = trail;
    this.depth = depth;
    this.effort = effort;
    for (Quota quota : quotas) {
      if (quota.isDemand() && quota.literals().length <= MOST_ATOMS) {
        demands.add(quota);
      } else if (!quota.isDemand() && quota.spare() > 1 && !quota.law().instances.isEmpty()) {
        Map<Integer, Quota> byAtom =
            caps.computeIfAbsent(
                quota.law().instances.get(0).statement(), unused -> new HashMap<>());
        Arrays.stream(quota.literals()).forEach(literal -> byAtom.putIfAbsent(-literal, quota));
      }
    }
    demands.sort(Comparator.comparingInt(Quota::spare));
  }

  @Nullable Inference find() {
    List<Map<Integer, Quota>> kinds = new ArrayList<>(List.of(Map.of()));
    kinds.addAll(caps.values());
    List<Quota> best = null;
    Map<Integer, Quota> bestKind = Map.of();
    for (Map<Integer, Quota> kind : kinds) {
      for (Quota seed : demands.subList(0, Math.min(demands.size(), MOST_SEEDS))) {
        List<Quota> found = grow(seed, kind, best == null ? MOST_DEMANDS : best.size() - 1);
        if (found != null) {
          best = found;
          bestKind = kind;
        }
      }
    }
    return best == null ? null : prove(best, bestKind);
  }

  private @Nullable List<Quota> grow(Quota seed, Map<Integer, Quota> kind, int most) {
    List<Quota> taken = new ArrayList<>();
    List<Room> rooms = List.of();
    BitSet atoms = new BitSet();
    int need = 0;
    for (Quota next = seed; next != null && taken.size() < most; ) {
      taken.add(next);
      rooms = place(next, rooms, kind);
      atoms.or(Bits.of(next.literals()));
      need += next.need();
      if (need > size(rooms)) {
        return taken;
      }
      next = neighbour(seed, atoms, rooms, kind);
    }
    return null;
  }

  private @Nullable Quota neighbour(
      Quota seed, BitSet atoms, List<Room> rooms, Map<Integer, Quota> kind) {
    BitSet near = new BitSet();
    for (Room room : rooms) {
      Quota cap = room.cap();
      near.or(cap == null ? excludedBy(room.atoms().get(0)) : atomsOf(cap));
    }
    Quota best = null;
    int least = Integer.MAX_VALUE;
    effort.spend(demands.size());
    for (Quota demand : demands) {
      if (!meets(demand, near) || meets(demand, atoms)) {
        continue;
      }
      List<Room> after = place(demand, rooms, kind);
      int cost = 2 * (size(after) - demand.need()) + (isAlike(demand, seed) ? 0 : 1);
      if (cost < least && after.size() < rooms.size() + demand.literals().length) {
        least = cost;
        best = demand;
      }
    }
    return best;
  }

  private static BitSet atomsOf(Quota quota) {
    return Bits.of(Arrays.stream(quota.literals()).map(Math::abs).toArray());
  }

  private static boolean meets(Quota demand, BitSet atoms) {
    for (int atom : demand.literals()) {
      if (atoms.get(atom)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isAlike(Quota one, Quota other) {
    return one.law().instances.get(0).statement().equals(other.law().instances.get(0).statement());
  }

  private static int size(List<Room> rooms) {
    int size = 0;
    for (Room room : rooms) {
      size += room.size();
    }
    return size;
  }

  /** Two atoms of one demand never share a room for one: that would only repeat the demand. */
  private List<Room> place(Quota demand, List<Room> before, Map<Integer, Quota> kind) {
    List<Room> rooms = new ArrayList<>(before);
    BitSet used = new BitSet();
    for (int atom : demand.literals()) {
      Quota cap = kind.get(atom);
      int at = 0;
      while (at < rooms.size()
          && !(fits(atom, cap, rooms.get(at)) && (cap != null || !used.get(at)))) {
        at++;
      }
      if (at == rooms.size()) {
        rooms.add(new Room(List.of(), cap));
      }
      List<Integer> atoms = new ArrayList<>(rooms.get(at).atoms());
      atoms.add(atom);
      rooms.set(at, new Room(atoms, cap));
      used.set(at);
      effort.spend(at + 4);
    }
    return rooms;
  }

  private boolean fits(int atom, @Nullable Quota cap, Room room) {
    if (cap != null || room.cap() != null) {
      return cap != null && cap.equals(room.cap());
    }
    for (int other : room.atoms()) {
      if (!excludedBy(other).get(atom)) {
        return false;
      }
    }
    return true;
  }

  /** By one round of constraints only, or a bound would hide an argument. */
  private BitSet excludedBy(int atom) {
    BitSet found = excluded.get(atom);
    if (found == null) {
      found = new BitSet();
      int mark = trail.size();
      trail.establish(Inference.supposing(atom, depth));
      trail.propagate(1);
      for (int i = mark; i < trail.size(); i++) {
        found.set(Math.abs(trail.literal(i)), trail.literal(i) < 0);
      }
      trail.undo(mark);
      excluded.put(atom, found);
    }
    return found;
  }

  private @Nullable Inference prove(List<Quota> taken, Map<Integer, Quota> kind) {
    List<@Nullable Inference> bounds = new ArrayList<>();
    List<Room> rooms = List.of();
    for (Quota demand : taken) {
      rooms = place(demand, rooms, kind);
      bounds.add(bound(Inference.Kind.DEMAND, demand.literals(), demand.need(), demand));
    }
    for (Room room : rooms) {
      int[] atoms = room.atoms().stream().mapToInt(Integer::intValue).toArray();
      bounds.add(bound(Inference.Kind.LIMIT, atoms, room.size(), room.cap()));
    }
    return bounds.contains(null) || (depth > 0 && isMixed(bounds))
        ? null
        : Inference.counting(Inference.Kind.SHORTAGE, new int[0], 0, List.copyOf(bounds));
  }

  /** Within a case, limits from several constraints are harder to follow than further cases. */
  private static boolean isMixed(List<@Nullable Inference> bounds) {
    Set<Statement> constraints = new HashSet<>();
    for (Inference bound : bounds) {
      if (bound != null && bound.kind == Inference.Kind.LIMIT) {
        bound.premises.forEach(
            refuted -> refuted.constraints().forEach(each -> constraints.add(each.statement())));
      }
    }
    return constraints.size() > 1;
  }

  /** Refutes each way in which the bound could be missed by one. */
  private @Nullable Inference bound(
      Inference.Kind kind, int[] atoms, int count, @Nullable Quota quota) {
    List<int[]> ways = Checker.waysToMiss(kind, atoms, count, MOST_SUBSETS + 1);
    List<Inference> cases = new ArrayList<>();
    for (int[] way : ways) {
      int mark = trail.size();
      List<Inference> supposed =
          Arrays.stream(way).mapToObj(literal -> Inference.supposing(literal, depth)).toList();
      supposed.forEach(trail::establish);
      Law failed = quota == null ? trail.propagate(2) : quota.law();
      if (failed != null && failed.formula.value(trail.values) < 0) {
        cases.add(Inference.closing(supposed, trail.contradiction(failed)));
      }
      trail.undo(mark);
    }
    return cases.size() < ways.size() || ways.size() > MOST_SUBSETS
        ? null
        : Inference.counting(kind, atoms, count, cases);
  }
}
