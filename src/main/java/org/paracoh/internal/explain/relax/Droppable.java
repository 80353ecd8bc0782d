package org.paracoh.internal.explain.relax;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.paracoh.api.InputException;
import org.paracoh.api.Leeway;
import org.paracoh.api.Observer;
import org.paracoh.internal.diagnose.trace.Definitions;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.source.syntax.Pragma;
import org.paracoh.internal.source.syntax.Pragmas;
import org.paracoh.internal.source.syntax.SourceFile;
import org.paracoh.internal.source.syntax.SourceRule;
import org.paracoh.internal.source.syntax.Spelling;

/**
 * The input facts that may be dropped.
 *
 * @param spared the files whose facts stay all the same
 */
record Droppable(Map<Signature, Integer> prices, Set<SourceFile> spared) {
  private static final Pattern PREDICATE = Pattern.compile("(-?[_']*[a-z][\\w']*)/(\\d{1,9})");
  private static final Pattern COMMENT = Pattern.compile("(\\S+?)\\s*(?:=\\s*(-?\\d{1,9}))?");

  /** Every input fact outside these files, at 1. */
  static Droppable all(Definitions definitions, Set<SourceFile> trusted) {
    Map<Signature, Integer> prices = new LinkedHashMap<>();
    definitions.factPredicates().forEach(predicate -> prices.put(predicate, 1));
    return new Droppable(prices, trusted);
  }

  /** Those that comments and flags name. */
  static Droppable named(
      Leeway leeway,
      Pragmas pragmas,
      Definitions definitions,
      Set<SourceFile> spared,
      Observer observer) {
    Map<Signature, Integer> prices = new LinkedHashMap<>();
    for (Leeway.Drop drop : leeway.drops()) {
      Signature predicate =
          predicate(drop.predicate())
              .orElseThrow(() -> new InputException(misspelt(drop.predicate(), definitions)));
      Optional<String> fault =
          priceFault(drop.price()).or(() -> factsFault(predicate, definitions));
      if (fault.isPresent()) {
        throw new InputException("--drop " + predicate + ": " + fault.get());
      }
      prices.put(predicate, drop.price());
    }
    Set<Signature> flagged = Set.copyOf(prices.keySet());
    for (Pragma pragma : pragmas.with(Pragma.Keyword.DROP)) {
      Matcher match = COMMENT.matcher(pragma.argument());
      Optional<Signature> predicate =
          match.matches() ? predicate(match.group(1)) : Optional.empty();
      if (predicate.isEmpty()) {
        observer.warning(pragma.unreadable("write drop NAME/ARITY=PRICE, such as drop leave/2=5"));
      } else if (!flagged.contains(predicate.get())) {
        int price = match.group(2) == null ? 1 : Integer.parseInt(match.group(2));
        // An encoding may offer a predicate that it reads, of which this instance has no fact.
        boolean optionalInput =
            !definitions.defines(predicate.get())
                && definitions.source().predicates().contains(predicate.get());
        Optional<String> fault =
            priceFault(price)
                .or(() -> factsFault(predicate.get(), definitions).filter(why -> !optionalInput));
        if (fault.isPresent()) {
          throw pragma.file().error(pragma.start(), fault.get());
        }
        prices.put(predicate.get(), price);
      }
    }
    return new Droppable(prices, spared);
  }

  private static Optional<Signature> predicate(String text) {
    Matcher match = PREDICATE.matcher(text.strip());
    return match.matches()
        ? Optional.of(new Signature(match.group(1), Integer.parseInt(match.group(2))))
        : Optional.empty();
  }

  private static String misspelt(String text, Definitions definitions) {
    return "--drop takes NAME/ARITY[=PRICE], such as leave/2=5, not '"
        + text
        + "'"
        + Spelling.suggestion(Signature.of(text), definitions.factPredicates());
  }

  private static Optional<String> priceFault(int price) {
    return price > 0 ? Optional.empty() : Optional.of("a price must be positive, not " + price);
  }

  private static Optional<String> factsFault(Signature predicate, Definitions definitions) {
    boolean stated =
        definitions.factsNamed(predicate.name()).stream()
            .anyMatch(
                fact -> SourceRule.parse(fact).head().get(0).signatures().contains(predicate));
    if (stated) {
      return Optional.empty();
    }
    List<SourceRule> rules = definitions.rulesFor(predicate);
    return Optional.of(
        "the program has no input fact of "
            + predicate
            + (rules.isEmpty()
                ? Spelling.suggestion(predicate, definitions.factPredicates())
                : ", which comes from "
                    + rules.get(0).statement().place().position()
                    + "; only a fact of the base part, with no body, can be dropped"));
  }

  int price(String fact) {
    return requireNonNull(prices.get(Signature.of(fact)));
  }
}
