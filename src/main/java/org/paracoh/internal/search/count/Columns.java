package org.paracoh.internal.search.count;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.paracoh.internal.program.Adjacency;
import org.paracoh.internal.program.Atoms;

/** The variables of the linear program: one for each set of literals that imply each other. */
final class Columns {
  /** Two implications that make an atom equal to a literal. */
  private record Equality(int atom, int literal, Premise one, Premise other) {}

  private final Map<Long, Premise> implications = new HashMap<>();
  private final List<Equality> equalities = new ArrayList<>();
  private final List<Combination.Link> links = new ArrayList<>();

  /** For each atom its column, counted from 1 and negative if it has the opposite value. */
  private final int[] columnOf;

  /** For each column the atom that the links lead to. */
  private final IntArrayList roots = IntArrayList.from(0);

  Columns(int atoms) {
    columnOf = new int[atoms + 1];
  }

  /** Takes in a clause of two literals. */
  void note(int one, int other, Premise premise) {
    Premise converse = implications.get(key(-one, -other));
    if (implications.putIfAbsent(key(one, other), premise) == null && converse != null) {
      equalities.add(new Equality(Math.abs(one), one > 0 ? -other : other, premise, converse));
    }
  }

  private static long key(int one, int other) {
    return (long) Math.min(one, other) << Integer.SIZE
        | Integer.toUnsignedLong(Math.max(one, other));
  }

  /** Numbers the columns of these atoms. An earlier atom stands for the later ones. */
  void number(IntStream atoms) {
    implications.clear();
    Adjacency equal =
        new Adjacency(
            columnOf.length,
            entries -> {
              for (int i = 0; i < equalities.size(); i++) {
                entries.add(equalities.get(i).atom(), i);
                entries.add(Math.abs(equalities.get(i).literal()), i);
              }
            });
    atoms.filter(atom -> columnOf[atom] == 0).forEach(atom -> spread(atom, equal));
    Collections.reverse(links);
  }

  private void spread(int root, Adjacency equal) {
    columnOf[root] = roots.size();
    roots.add(root);
    IntArrayList reached = IntArrayList.from(root);
    for (int next = 0; next < reached.size(); next++) {
      int from = reached.get(next);
      for (int i = equal.start(from); i < equal.end(from); i++) {
        Equality equality = equalities.get(equal.value(i));
        int to = equality.atom() == from ? Math.abs(equality.literal()) : equality.atom();
        if (columnOf[to] == 0) {
          columnOf[to] = Integer.signum(equality.literal()) * columnOf[from];
          reached.add(to);
          links.add(new Combination.Link(equality.one(), to));
          links.add(new Combination.Link(equality.other(), to));
        }
      }
    }
  }

  /**
   * Turns each column so that its true value is what the author counts: the named atoms if they
   * agree, and else what the longer inequalities want few of.
   */
  void orient(Atoms names, List<Inequality> inequalities) {
    long[] votes = new long[roots.size()];
    for (Inequality each : inequalities) {
      int sign = each.literals().length > 2 ? Long.signum(each.slack() - each.bound()) : 0;
      for (int literal : each.literals()) {
        votes[Math.abs(of(literal))] += (long) sign * Integer.signum(of(literal));
      }
    }
    BitSet[] named = {new BitSet(), new BitSet()};
    for (int atom = 1; atom < Math.min(names.count() + 1, columnOf.length); atom++) {
      if (!names.isHelper(atom) && !(names.isNamed(atom) && names.name(atom).startsWith("-"))) {
        named[columnOf[atom] > 0 ? 0 : 1].set(Math.abs(columnOf[atom]));
      }
    }
    IntPredicate turned =
        column ->
            named[0].get(column) == named[1].get(column)
                ? named[1].get(column) && votes[column] < 0
                : named[1].get(column);
    Arrays.setAll(
        columnOf, atom -> turned.test(Math.abs(columnOf[atom])) ? -columnOf[atom] : columnOf[atom]);
  }

  int count() {
    return roots.size() - 1;
  }

  /** The signed column of a literal; 0 if its value is known. */
  int of(int literal) {
    return Integer.signum(literal) * columnOf[Math.abs(literal)];
  }

  /** A literal that has this signed column. */
  int literal(int column) {
    int root = roots.get(Math.abs(column));
    return columnOf[root] == column ? root : -root;
  }

  /** The same inequality over signed columns. */
  Inequality of(Inequality inequality) {
    int[] columns = new int[inequality.literals().length];
    Arrays.setAll(columns, i -> of(inequality.literals()[i]));
    return Inequality.merged(columns, inequality.weights(), inequality.bound());
  }

  /** What carries the factor of each atom over to the one that stands for it. */
  List<Combination.Link> links() {
    return links;
  }
}
