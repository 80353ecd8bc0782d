package org.paracoh.internal.explain.answer;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.paracoh.api.Derivation;
import org.paracoh.api.Diagnosis;
import org.paracoh.api.Input;
import org.paracoh.api.InputException;
import org.paracoh.api.Mismatch;
import org.paracoh.api.Options;
import org.paracoh.api.Place;
import org.paracoh.api.Violation;
import org.paracoh.internal.ground.Demand;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.program.Text;
import org.paracoh.internal.source.input.OpenInput;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.SourceFile;
import org.paracoh.internal.source.syntax.SourceProgram;
import org.paracoh.internal.source.syntax.Span;
import org.paracoh.internal.source.syntax.Spelling;
import org.paracoh.internal.source.syntax.Statement;
import org.paracoh.internal.source.term.Symbol;

/**
 * The atoms that --answer lists. They join the program as constraints, two for each predicate, in a
 * file of their own. {@link #restate} takes that file out of a diagnosis again.
 */
public final class ExpectedAnswer {
  private static final String LISTED = "_listed_";

  private final SourceFile file;
  private final Map<String, Place> places = new HashMap<>();
  private final Map<Signature, List<Symbol>> byPredicate = new LinkedHashMap<>();
  private final List<String> lines = new ArrayList<>();
  private final Map<Integer, Pin> pins = new HashMap<>();
  private final Map<Integer, Place> shownTerms = new HashMap<>();

  /** A constraint that asks for the listed atoms of a predicate, or else forbids the others. */
  private record Pin(Signature predicate, boolean listed) {}

  public ExpectedAnswer(Input input, Options options) {
    try (OpenInput opened = OpenInput.of(input)) {
      file = new SourceFile(input.name(), opened.readSource(options.maxSourceBytes()));
    }
    AnswerFile.read(file)
        .forEach(
            (atom, place) -> {
              places.put(atom.toString(), place);
              byPredicate.computeIfAbsent(atom.signature(), unused -> new ArrayList<>()).add(atom);
            });
    if (places.isEmpty()) {
      options
          .observer()
          .warning(
              "warning: " + file.name() + " lists no atom, so every answer set agrees with it");
    }
  }

  public String name() {
    return file.name();
  }

  /**
   * The program, with only the answer sets that agree on the listed predicates. To be asked once.
   */
  public SourceProgram pin(SourceProgram program) {
    if (program.incremental() || program.runsMain()) {
      throw new InputException(
          InputException.Kind.UNSUPPORTED,
          "--answer needs a program that is grounded at once; leave out #include <incmode> or the script's main, and name the parts with --part");
    }
    Set<Signature> known = program.predicates();
    byPredicate.forEach(
        (predicate, listed) -> {
          if (!known.contains(predicate) && !defineShownTerms(predicate, program)) {
            Place place = requireNonNull(places.get(listed.get(0).toString()));
            throw new InputException(
                InputException.Kind.INVALID,
                place.position()
                    + ": the program has no predicate "
                    + predicate
                    + Spelling.suggestion(predicate, known),
                place,
                null);
          }
          pin(predicate, listed);
        });
    return program.plus(
        new SourceFile(Demand.ANSWER, Text.toBytes(String.join("\n", lines) + "\n")));
  }

  private void pin(Signature predicate, List<Symbol> listed) {
    String twin = LISTED + pins.size();
    String variables =
        arguments(IntStream.rangeClosed(1, predicate.arity()).mapToObj(index -> "A" + index));
    String pool =
        listed.stream()
            .map(
                atom ->
                    atom.arguments().stream()
                        .map(Symbol::toString)
                        .collect(Collectors.joining(",")))
            .collect(Collectors.joining(";"));
    // With a body it is no input fact, and so never one to blame.
    lines.add(twin + (pool.isEmpty() ? "" : "(" + pool + ")") + " :- #true.");
    lines.add(":- " + twin + variables + ", not " + predicate.name() + variables + ".");
    pins.put(lines.size(), new Pin(predicate, true));
    lines.add(":- " + predicate.name() + variables + ", not " + twin + variables + ".");
    pins.put(lines.size(), new Pin(predicate, false));
  }

  private static String arguments(Stream<String> terms) {
    StringJoiner text = new StringJoiner(",", "(", ")").setEmptyValue("");
    terms.forEach(text::add);
    return text.toString();
  }

  /** clingo prints a shown term like an atom, so it becomes one. False if there is none. */
  private boolean defineShownTerms(Signature predicate, SourceProgram program) {
    int before = lines.size();
    for (Statement show : program.grounded()) {
      Span rest = show.kind() == Statement.Kind.SHOW ? show.tokens().from(1) : Span.EMPTY;
      int colon = rest.find(Literal.COLON);
      Literal term = Literal.plain(rest.slice(0, colon));
      if (term.isPositiveAtom() && term.signatures().contains(predicate)) {
        lines.add(
            Text.fromBytes(
                term.core().text()
                    + " :- "
                    + (colon + 1 < rest.size() ? rest.from(colon + 1).text() : "#true")
                    + "."));
        shownTerms.put(lines.size(), show.place());
      }
    }
    return lines.size() > before;
  }

  /** With the violations of the added constraints as mismatches, and no trace of their file. */
  public Diagnosis restate(Diagnosis found) {
    List<Mismatch> mismatches =
        found.violated().stream()
            .filter(violation -> isAdded(violation.place()))
            .map(this::mismatch)
            .toList();
    return new Diagnosis(
        found.believed(),
        found.violated().stream().filter(violation -> !isAdded(violation.place())).toList(),
        found.conflict().stream().filter(place -> !isAdded(place)).toList(),
        own(found.trueAtoms()),
        found.minimal(),
        found.conflictMinimal(),
        own(found.inputFacts()),
        mismatches);
  }

  public static boolean isAdded(Place place) {
    return place.file().equals(Demand.ANSWER);
  }

  private static List<String> own(List<String> names) {
    return names.stream().filter(name -> !name.startsWith(LISTED)).toList();
  }

  private Mismatch mismatch(Violation violation) {
    Pin pin = requireNonNull(pins.get(violation.place().line()));
    String atom =
        pin.predicate().name()
            + arguments(
                IntStream.rangeClosed(1, pin.predicate().arity())
                    .mapToObj(index -> violation.bindings().getOrDefault("A" + index, "_")));
    List<Derivation.Step> steps =
        violation.because().steps().stream()
            .filter(step -> !step.atom().startsWith(LISTED))
            .map(
                step ->
                    new Derivation.Step(
                        step.atom(),
                        step.kind(),
                        step.place()
                            .map(place -> isAdded(place) ? shownTerms.get(place.line()) : place),
                        step.depth(),
                        step.text()))
            .toList();
    Optional<Place> place =
        pin.listed()
            ? Optional.ofNullable(places.get(atom))
            : steps.stream().findFirst().flatMap(Derivation.Step::place);
    return new Mismatch(
        atom,
        pin.listed(),
        place.orElseGet(() -> file.place(0, 0)),
        new Derivation(Optional.empty(), List.of(), steps));
  }
}
