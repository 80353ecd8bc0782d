package org.paracoh.internal.explain.facts;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.paracoh.api.FactConflict;
import org.paracoh.api.Place;
import org.paracoh.internal.diagnose.trace.Definitions;
import org.paracoh.internal.diagnose.trace.GroundRules;
import org.paracoh.internal.explain.trial.Failure;
import org.paracoh.internal.ground.Request;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Atoms;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.source.syntax.SourceFile;
import org.paracoh.internal.source.syntax.Statement;
import org.paracoh.internal.source.term.Symbol;
import org.paracoh.internal.source.term.Unevaluable;

/** The input facts of a program, and where they are stated. */
record StatedFacts(Failure known) {
  /** In a ground file, only a fact that has a name and that some rule reads can matter. */
  Set<Signature> predicates() {
    if (known.definitions().isPresent()) {
      return known.definitions().get().factPredicates();
    }
    BitSet read = new BitSet();
    known
        .plain()
        .rules()
        .forEach(
            rule ->
                Arrays.stream(rule.body.toArray()).forEach(literal -> read.set(Math.abs(literal))));
    Atoms atoms = known.plain().atoms();
    return Bits.common(read, atoms.facts()).stream()
        .filter(atoms::isNamed)
        .mapToObj(atom -> Signature.of(atoms.name(atom)))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  List<FactConflict.Fact> placed(List<String> facts) {
    Function<String, Place> place;
    if (known.definitions().isPresent()) {
      Map<Statement, Place> places = new HashMap<>();
      place =
          fact ->
              places.computeIfAbsent(
                  known.definitions().get().firstStating(fact), Statement::place);
    } else {
      place =
          new GroundRules(known.grounder().ground(Request.plain(), new Stop()))
                  .factPlaces(Set.copyOf(facts))
              ::get;
    }
    return facts.stream().map(fact -> new FactConflict.Fact(fact, place.apply(fact))).toList();
  }

  /** Tells the facts that a trusted file states. */
  Predicate<String> trusted() {
    Set<SourceFile> files = known.blameless();
    if (files.isEmpty() || known.definitions().isEmpty()) {
      return fact -> false;
    }
    Definitions definitions = known.definitions().get();
    return fact -> {
      try {
        return definitions.stating(Symbol.parse(fact)).stream()
            .anyMatch(each -> files.contains(each.file()));
      } catch (Unevaluable e) {
        return files.contains(definitions.firstStating(fact).file());
      }
    };
  }

  /** Whether only trusted files state facts of this name. */
  boolean isTrusted(Signature predicate, Set<SourceFile> files) {
    return !files.isEmpty()
        && known.definitions().stream()
            .flatMap(each -> each.factsNamed(predicate.name()).stream())
            .allMatch(each -> files.contains(each.file()));
  }
}
