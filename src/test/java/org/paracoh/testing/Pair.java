package org.paracoh.testing;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.paracoh.api.Model;
import org.paracoh.api.Result;

/** A model as tests compare it. */
public record Pair(Set<String> holding, Set<String> believed) {
  public static Pair of(Model model) {
    return new Pair(new TreeSet<>(model.trueAtoms()), new TreeSet<>(model.believed()));
  }

  /** From text such as "a c / d". */
  public static Pair of(String text) {
    String[] sides = (text + "/").split("/", -1);
    return new Pair(words(sides[0]), words(sides[1]));
  }

  public static List<Pair> all(Result result) {
    return result.models().stream().map(Pair::of).toList();
  }

  public static List<Pair> all(String... texts) {
    return Stream.of(texts).map(Pair::of).toList();
  }

  private static Set<String> words(String text) {
    return text.isBlank() ? Set.of() : new TreeSet<>(List.of(text.strip().split(" +")));
  }
}
