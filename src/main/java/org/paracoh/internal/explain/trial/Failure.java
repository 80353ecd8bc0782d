package org.paracoh.internal.explain.trial;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.paracoh.api.Derivation;
import org.paracoh.api.Diagnosis;
import org.paracoh.api.Options;
import org.paracoh.internal.diagnose.trace.Definitions;
import org.paracoh.internal.ground.Grounder;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.source.syntax.Pragmas;
import org.paracoh.internal.source.syntax.SourceFile;
import org.paracoh.internal.source.syntax.Statement;

/**
 * What is known of an incoherent program when the search for its causes starts.
 *
 * @param definitions absent for a ground file
 * @param diagnosis absent if none could be found
 * @param nearest how many atoms of each predicate hold in the diagnosis
 * @param plainTime what grounding and refuting the program took
 * @param preferred the statements of a breaking change, whose suspects rank first
 * @param named the files that the user has named, which may include others
 * @param given the sources of what the user asks for, such as an expected answer. They take part in
 *     each trial, but are never suspects and never edited
 */
public record Failure(
    Options options,
    Grounder grounder,
    GroundProgram plain,
    Optional<Definitions> definitions,
    Optional<Diagnosis> diagnosis,
    Map<Signature, Integer> nearest,
    Duration plainTime,
    Set<Statement> preferred,
    Set<String> named,
    Set<SourceFile> given,
    Budget budget) {
  /** The files in which nothing may be blamed: those that are trusted, and those that are given. */
  public Set<SourceFile> blameless() {
    Set<SourceFile> files = new HashSet<>(given);
    grounder
        .source()
        .ifPresent(
            source ->
                files.addAll(
                    Pragmas.of(source).trusted(options.trusted().stream().map(Path::of).toList())));
    return files;
  }

  /** Whether what is given is a whole answer, and not one atom. */
  public boolean expectsAnswer() {
    return !given.isEmpty() && options.whyNot().isEmpty();
  }

  /** The derivations of the violations, but for side effects. */
  public Stream<Derivation.Step> steps() {
    return diagnosis.stream()
        .flatMap(
            each ->
                each.violated().stream()
                    .filter(
                        violation ->
                            each.conflict().isEmpty()
                                || each.conflict().contains(violation.place())))
        .flatMap(violation -> violation.because().steps().stream());
  }
}
