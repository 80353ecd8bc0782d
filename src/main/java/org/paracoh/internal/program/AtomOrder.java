package org.paracoh.internal.program;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/** Orders atoms by their text, with runs of digits in numeric order: p(2) before p(10). */
public final class AtomOrder implements Comparator<String> {
  public static final AtomOrder INSTANCE = new AtomOrder();

  private AtomOrder() {}

  /** The names of a set of atoms, sorted, each once. */
  public static List<String> names(Atoms atoms, BitSet set) {
    List<String> names = new ArrayList<>();
    for (int atom = set.nextSetBit(0); atom >= 0; atom = set.nextSetBit(atom + 1)) {
      names.add(atoms.name(atom));
    }
    names.sort(INSTANCE);
    List<String> distinct = new ArrayList<>(names.size());
    for (String name : names) {
      if (distinct.isEmpty() || !distinct.get(distinct.size() - 1).equals(name)) {
        distinct.add(name);
      }
    }
    return distinct;
  }

  @Override
  public int compare(String first, String second) {
    int shorter = Math.min(first.length(), second.length());
    int at = 0;
    while (at < shorter && first.charAt(at) == second.charAt(at)) {
      at++;
    }
    int firstDigits = digitsFrom(first, at);
    int secondDigits = digitsFrom(second, at);
    boolean inNumber =
        (at > 0 && isDigit(first.charAt(at - 1))) || (firstDigits > 0 && secondDigits > 0);
    if (inNumber && firstDigits != secondDigits) {
      return firstDigits - secondDigits;
    }
    return at == shorter ? first.length() - second.length() : first.charAt(at) - second.charAt(at);
  }

  private static int digitsFrom(String text, int start) {
    int end = start;
    while (end < text.length() && isDigit(text.charAt(end))) {
      end++;
    }
    return end - start;
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
