package org.paracoh.internal.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.paracoh.api.Belief;
import org.paracoh.api.Derivation;
import org.paracoh.api.Diagnosis;
import org.paracoh.api.Mismatch;
import org.paracoh.api.Place;
import org.paracoh.api.Violation;
import org.paracoh.internal.program.Signature;

/**
 * What a report says about one statement, with its many instances folded.
 *
 * @param rule names the kind of remark for tools, such as "odd-loop"
 * @param notes further lines
 * @param related other places that it speaks of
 * @param minor whether it is a note, and no error
 */
public record Remark(
    String rule,
    Place place,
    String message,
    List<String> notes,
    List<Related> related,
    boolean minor) {
  static final String CONSEQUENCE = "consequence";
  static final String WARNING = "warning";
  static final String MISMATCH = "mismatch";
  static final String CONFLICT = "conflict";
  private static final int EXAMPLES = 3;
  private static final int STEPS_SHOWN = 8;

  /** A place, and what it has to do with the remark. */
  public record Related(Place place, String message) {}

  Remark(String rule, Place place, String message, List<String> notes) {
    this(rule, place, message, notes, List.of(), rule.equals(CONFLICT) || rule.equals(CONSEQUENCE));
  }

  Remark withNote(String note) {
    return new Remark(
        rule,
        place,
        message,
        Stream.concat(notes.stream(), Stream.of(note)).toList(),
        related,
        minor);
  }

  Remark asNote() {
    return new Remark(rule, place, message, notes, related, true);
  }

  /** Causes first, then what follows from them, then the conflict. */
  static List<Remark> of(Diagnosis diagnosis, boolean expected) {
    List<Remark> remarks = new ArrayList<>();
    List<Belief> causesFirst =
        diagnosis.believed().stream()
            .sorted(Comparator.comparing(belief -> belief.follows().isPresent()))
            .toList();
    fold(causesFirst, belief -> belief.place().position() + belief.follows().isPresent())
        .forEach(beliefs -> remarks.add(ofBeliefs(beliefs)));
    fold(diagnosis.mismatches(), each -> List.of(Signature.of(each.atom()), each.listed()))
        .forEach(same -> remarks.add(ofMismatches(same)));
    Set<Place> conflict = Set.copyOf(diagnosis.conflict());
    Predicate<Violation> isAside =
        violation ->
            !expected
                && !conflict.isEmpty()
                && violation.kind() != Violation.Kind.CLASH
                && !conflict.contains(violation.place());
    fold(
            diagnosis.violated().stream().sorted(Comparator.comparing(isAside::test)).toList(),
            violation -> List.of(violation.place(), violation.kind()))
        .forEach(
            violations -> remarks.add(ofViolations(violations, isAside.test(violations.get(0)))));
    int others = diagnosis.conflict().size() - 1;
    for (Place place : diagnosis.conflict()) {
      remarks.add(
          new Remark(
              CONFLICT,
              place,
              expected
                  ? "this is one of the rules that cannot hold together with the expected answer"
                  : others == 0
                      ? "this cannot hold, even on its own"
                      : "this cannot hold together with "
                          + count(
                              others,
                              diagnosis.isConflictAlone() ? "other statement" : "other constraint"),
              List.of(),
              List.of(),
              !diagnosis.isConflictAlone()));
    }
    return remarks;
  }

  /** One line for each statement that a model violates. */
  static List<String> folded(List<Violation> violated) {
    return fold(violated, violation -> List.of(violation.place(), violation.kind())).stream()
        .map(
            same -> {
              Place place = same.get(0).place();
              String times = same.size() == 1 ? "" : same.size() + " times; ";
              String instances = times + String.join("; ", instances(same));
              return place.position()
                  + ": "
                  + Page.cut(place.rule().replaceAll("\\s*\n\\s*", " "))
                  + (instances.isEmpty() ? "" : "  (" + instances.replaceFirst("; $", "") + ")");
            })
        .toList();
  }

  private static List<String> instances(List<Violation> violations) {
    return examples(
        violations,
        violation -> (violation.detail().orElse("") + " " + with(violation.bindings())).strip());
  }

  /** The message and the notes, for formats that have one text. */
  String fullText() {
    return message + notes.stream().map(note -> "\n" + note).collect(Collectors.joining());
  }

  static <T> Collection<List<T>> fold(List<T> items, Function<T, Object> key) {
    return items.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  private static Remark ofBeliefs(List<Belief> beliefs) {
    Belief first = beliefs.get(0);
    String subject = beliefs.size() == 1 ? first.atom() : beliefs.size() + " atoms";
    List<String> notes =
        examples(
            beliefs,
            belief ->
                beliefs.size() == 1 && belief.bindings().isEmpty()
                    ? ""
                    : (beliefs.size() == 1 ? "" : belief.atom() + " ") + with(belief.bindings()));
    if (first.follows().isPresent()) {
      String cause =
          beliefs.size() == 1 ? "the believed " + first.follows().get() : "believed ones";
      return new Remark(
          CONSEQUENCE,
          first.place(),
          subject
              + " must be believed too, since this rule derives "
              + (beliefs.size() == 1 ? "it" : "them")
              + " from "
              + cause,
          notes);
    }
    if (first.cycleLength() == 0) {
      notes.add(
          first.atom()
              + " lies on no odd cycle, but believing it keeps this rule from setting one off");
    } else if (first.cycleLength() > 0) {
      notes.add("odd cycle through negation:");
      first.cycle().stream()
          .limit(STEPS_SHOWN)
          .forEach(
              step ->
                  notes.add(
                      "  "
                          + step.atom()
                          + " depends on "
                          + (step.negated() ? "not " : "")
                          + step.reads()
                          + "  ("
                          + step.place().file()
                          + ":"
                          + step.place().line()
                          + ")"));
      if (first.cycleLength() > STEPS_SHOWN) {
        notes.add(
            "  and "
                + count(first.cycleLength() - STEPS_SHOWN, "more step")
                + " back to "
                + first.atom());
      }
    }
    return new Remark(
        "odd-loop",
        first.place(),
        "this rule needs " + subject + " to be believed without being derived",
        notes);
  }

  private static Remark ofViolations(List<Violation> violations, boolean aside) {
    Violation first = violations.get(0);
    List<String> notes = instances(violations);
    notes.addAll(
        aside
            ? List.of()
            : DerivationText.lines(first.because(), first.place(), violations.size() > 1));
    notes.addAll(first.hints().stream().map(hint -> "hint: " + hint).toList());
    String times = violations.size() == 1 ? "" : " " + violations.size() + " times";
    String message =
        switch (first.kind()) {
          case CONSTRAINT -> "this constraint is violated" + times;
          case BOUND -> "the bounds of this choice are not met" + times;
          case RULE -> "this rule applies, but its head cannot be made true" + times;
          case CLASH -> "an atom and its strong negation both hold" + times;
        };
    String said =
        first.because().message().map(comment -> comment + " (" + message + ")").orElse(message);
    if (aside) {
      notes.add("it is not in the conflict: a side effect, or a second problem");
    }
    return new Remark(
        Names.of(first.kind()), first.place(), said, notes, related(first.because()), aside);
  }

  private static List<Related> related(Derivation because) {
    return because.steps().stream()
        .flatMap(step -> step.place().map(place -> new Related(place, step.text())).stream())
        .toList();
  }

  private static Remark ofMismatches(List<Mismatch> same) {
    Mismatch first = same.get(0);
    boolean one = same.size() == 1;
    String subject = one ? first.atom() : same.size() + " atoms of " + Signature.of(first.atom());
    List<String> notes = examples(same, mismatch -> one ? "" : mismatch.atom());
    notes.addAll(DerivationText.lines(first.because(), first.place(), !one));
    return new Remark(
        MISMATCH,
        first.place(),
        first.listed()
            ? "the expected answer lists " + subject + ", which nothing derives"
            : "this derives " + subject + ", which the expected answer does not list",
        notes,
        related(first.because()),
        false);
  }

  static <T> List<String> examples(List<T> items, Function<T, String> text) {
    List<String> notes =
        new ArrayList<>(
            items.stream()
                .limit(EXAMPLES)
                .map(text)
                .map(String::strip)
                .filter(note -> !note.isEmpty())
                .toList());
    if (items.size() > EXAMPLES && !notes.isEmpty()) {
      notes.add("and " + (items.size() - EXAMPLES) + " more");
    }
    return notes;
  }

  static String with(Map<String, String> bindings) {
    StringJoiner text = new StringJoiner(", ", "with ", "").setEmptyValue("");
    bindings.forEach((variable, value) -> text.add(variable + "=" + value));
    return text.toString();
  }

  static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
