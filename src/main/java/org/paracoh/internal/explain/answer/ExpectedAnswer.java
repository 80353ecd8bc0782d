package org.paracoh.internal.explain.answer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.paracoh.api.Derivation;
import org.paracoh.api.Diagnosis;
import org.paracoh.api.Input;
import org.paracoh.api.InputException;
import org.paracoh.api.Mismatch;
import org.paracoh.api.Options;
import org.paracoh.api.Place;
import org.paracoh.api.Violation;
import org.paracoh.internal.ground.Demand;
import org.paracoh.internal.ground.edit.ShowEdit;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.program.Text;
import org.paracoh.internal.source.input.OpenInput;
import org.paracoh.internal.source.syntax.SourceFile;
import org.paracoh.internal.source.syntax.SourceProgram;
import org.paracoh.internal.source.syntax.Spelling;
import org.paracoh.internal.source.syntax.TheoryAtoms;
import org.paracoh.internal.source.term.Symbol;

/**
 * The atoms that --answer lists. They join the program as constraints, two for each predicate, in a
 * file of their own. {@link #restate} takes that file out of a diagnosis again.
 */
public final class ExpectedAnswer {
  private static final String LISTED = "_listed_";

  private static final String SHOWN = "_shown";

  /** What leads the name of a predicate that stands for shown terms. */
  private static final Pattern STAND_IN = Pattern.compile(SHOWN + "\\d+_");

  private final SourceFile file;
  private final Options options;
  private final Map<String, Place> places = new HashMap<>();
  private final Map<Shape, List<Symbol>> byShape = new LinkedHashMap<>();
  private final List<String> lines = new ArrayList<>();
  private final Map<Integer, Pin> pins = new HashMap<>();
  private final Map<Integer, Place> shownTerms = new HashMap<>();

  /** A constraint that asks for the listed terms of a shape, or else forbids the others. */
  private record Pin(Shape shape, boolean listed) {}

  public ExpectedAnswer(Input input, Options options) {
    this.options = options;
    try (OpenInput opened = OpenInput.of(input)) {
      file = new SourceFile(input.name(), opened.readSource(options.maxSourceBytes()));
    }
    AnswerFile.read(file)
        .forEach(
            (atom, place) -> {
              places.put(atom.toString(), place);
              byShape.computeIfAbsent(Shape.of(atom), unused -> new ArrayList<>()).add(atom);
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
    List<ShownTerm> terms = ShownTerm.in(program, options);
    byShape.forEach(
        (shape, listed) -> {
          if (!known.contains(shape.predicate())
              && !areValues(shape, program)
              && terms.stream().noneMatch(term -> term.spells(shape) || term.mayYield(shape))) {
            Place place = requireNonNull(places.get(listed.get(0).toString()));
            String what =
                shape.isNamed()
                    ? "has no predicate "
                        + shape.predicate()
                        + Spelling.suggestion(shape.predicate(), known)
                    : "has no #show that prints a term like " + listed.get(0);
            throw new InputException(
                InputException.Kind.INVALID,
                place.position() + ": the program " + what,
                place,
                null);
          }
        });
    return pinAnyway(program);
  }

  /** The same for another version of the program, which may lack what the answer lists. */
  public SourceProgram pinAnyway(SourceProgram program) {
    Set<Signature> known = program.predicates();
    List<ShownTerm> terms = ShownTerm.in(program, options);
    ShowEdit selection = new ShowEdit(program);
    byShape.forEach(
        (shape, listed) -> {
          boolean hasAtoms = known.contains(shape.predicate());
          if (!hasAtoms && areValues(shape, program)) {
            listed.stream().map(TheoryValues::pin).forEach(lines::add);
            return;
          }
          boolean shown =
              options.showAll() || selection.shows(listed.get(0).toString().getBytes(UTF_8));
          pin(shape, printedAs(shape, terms, hasAtoms, shown), listed);
        });
    return program.plus(
        new SourceFile(Demand.ANSWER, Text.toBytes(String.join("\n", lines) + "\n")));
  }

  private static boolean areValues(Shape shape, SourceProgram program) {
    return TheoryValues.areListedBy(shape.predicate()) && TheoryAtoms.occurIn(program);
  }

  /**
   * The predicate that holds what clingo prints of a shape. Where it prints nothing of a hidden
   * predicate, the answer means that predicate's atoms.
   */
  private String printedAs(Shape shape, List<ShownTerm> terms, boolean hasAtoms, boolean shown) {
    String own = shape.predicate().name();
    boolean spelt = terms.stream().anyMatch(term -> term.spells(shape));
    if (shape.isNamed() && !spelt && terms.stream().noneMatch(term -> term.mayYield(shape))) {
      return own;
    }
    String standIn = SHOWN + pins.size() + "_" + (shape.isNamed() ? own.replace("-", "") : "term");
    boolean fallsBack = hasAtoms && !shown && !spelt;
    // A new "-p" would clash with "p".
    String name = !hasAtoms && shape.isNamed() && !own.startsWith("-") ? own : standIn;
    String ofTerms = fallsBack ? name + "'" : name;
    for (ShownTerm term : terms) {
      for (String rule : term.rules(shape, ofTerms)) {
        lines.add(rule);
        shownTerms.put(lines.size(), term.place());
      }
    }
    List<String> variables = shape.variables("A");
    String head = Shape.atom(name, variables) + " :- ";
    if (fallsBack) {
      lines.add(head + Shape.atom(ofTerms, variables) + ".");
      lines.add(
          head
              + Shape.atom(own, variables)
              + ", not "
              + Shape.atom(ofTerms, Collections.nCopies(variables.size(), "_"))
              + ".");
    } else if (hasAtoms && shown) {
      lines.add(head + Shape.atom(own, variables) + ".");
    }
    return name;
  }

  private void pin(Shape shape, String name, List<Symbol> listed) {
    String twin = LISTED + pins.size();
    String pool =
        listed.stream()
            .map(
                term ->
                    shape.parts(term).stream()
                        .map(Symbol::toString)
                        .collect(Collectors.joining(",")))
            .collect(Collectors.joining(";"));
    // With a body it is no input fact, and so never one to blame.
    lines.add(twin + (pool.isEmpty() ? "" : "(" + pool + ")") + " :- #true.");
    String expected = Shape.atom(twin, shape.variables("A"));
    String actual = Shape.atom(name, shape.variables("A"));
    lines.add(":- " + expected + ", not " + actual + ".");
    pins.put(lines.size(), new Pin(shape, true));
    lines.add(":- " + actual + ", not " + expected + ".");
    pins.put(lines.size(), new Pin(shape, false));
    String term = shape.term(shape.variables("A").stream().map(each -> "{" + each + "}").toList());
    say(expected, "the answer lists " + term);
    if (STAND_IN.matcher(name).lookingAt()) {
      say(actual, term + " is shown");
    }
  }

  /** Gives a story words for an atom that the user did not write. */
  private void say(String atom, String words) {
    lines.add("% paracoh: say " + atom + " \"" + words + "\"");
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
    return names.stream()
        .filter(name -> !name.startsWith(LISTED) && !STAND_IN.matcher(name).lookingAt())
        .toList();
  }

  private Mismatch mismatch(Violation violation) {
    Pin pin = requireNonNull(pins.get(violation.place().line()));
    String atom =
        pin.shape()
            .term(
                pin.shape().variables("A").stream()
                    .map(name -> violation.bindings().getOrDefault(name, "_"))
                    .toList());
    List<Derivation.Step> steps =
        violation.because().steps().stream()
            .filter(step -> !step.atom().startsWith(LISTED))
            .map(
                step ->
                    new Derivation.Step(
                        inWords(step.atom()),
                        step.kind(),
                        step.place()
                            .map(place -> isAdded(place) ? shownTerms.get(place.line()) : place),
                        step.depth(),
                        inWords(step.text())))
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

  private static String inWords(String text) {
    return STAND_IN.matcher(text).replaceAll("shown ");
  }
}
