package org.paracoh.internal.explain.suspect;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.paracoh.internal.source.syntax.Splice;
import org.paracoh.internal.source.syntax.Statement;

/**
 * Proposals that are tried together. The first of them is the suspect.
 *
 * @param signs of the first proposal's text, and of what the trials have shown
 * @param rest what the other proposals add to the score
 * @param answers equal for two fixes whose answer sets the trials could not tell apart
 */
record Fix(List<Proposal> parts, Set<Sign> signs, double rest, long answers) {
  static Fix of(Proposal only, Set<Sign> signs) {
    return new Fix(List.of(only), signs, 0, 0);
  }

  Proposal first() {
    return parts.get(0);
  }

  Statement statement() {
    return first().statement();
  }

  /** Without the part that its statement has in the failure. */
  double ownScore() {
    return first().grade().weight + Sign.sum(signs) + rest;
  }

  boolean isPlain() {
    return parts.stream()
        .allMatch(part -> part.grade() == Sign.PLAIN || part.grade() == Sign.MISSING_INPUT);
  }

  boolean works() {
    return signs.contains(Sign.RESTORES);
  }

  boolean harms() {
    return has(Sign.Role.HARMS);
  }

  boolean has(Sign.Role role) {
    return signs.stream().anyMatch(sign -> sign.role == role);
  }

  Fix leaving(long answerSets) {
    return new Fix(parts, signs, rest, answerSets);
  }

  Fix with(Collection<Sign> more) {
    Set<Sign> all = EnumSet.noneOf(Sign.class);
    all.addAll(signs);
    all.addAll(more);
    return new Fix(parts, all, rest, answers);
  }

  boolean touches(Statement statement) {
    return parts.stream().anyMatch(part -> part.statement().equals(statement));
  }

  boolean admits(Fix other) {
    return parts.stream().noneMatch(other.first()::excludes);
  }

  /** With one more proposal, which costs less if it undoes a slip that is already in the fix. */
  Fix and(Fix other) {
    boolean same = parts.stream().anyMatch(part -> part.slip().equals(other.first().slip()));
    double gain =
        same && other.isPlain()
            ? Sign.THOROUGH / parts.size()
            : Math.min(
                -Sign.THOROUGH, other.ownScore() - (same ? Sign.SAME_SLIP : Sign.FURTHER_EDIT));
    return new Fix(
            Stream.concat(parts.stream(), other.parts.stream()).toList(), signs, rest + gain, 0)
        .with(other.signs.stream().filter(sign -> sign.role != Sign.Role.NONE).toList());
  }

  /** The new text of each statement that it changes. */
  Map<Statement, String> edits() {
    Map<Statement, List<Splice>> splices = new LinkedHashMap<>();
    parts.stream()
        .filter(part -> !part.splices().isEmpty())
        .forEach(
            part ->
                splices
                    .computeIfAbsent(part.statement(), unused -> new ArrayList<>())
                    .addAll(part.splices()));
    Map<Statement, String> edits = new LinkedHashMap<>();
    splices.forEach((statement, own) -> edits.put(statement, Splice.apply(statement, own)));
    return edits;
  }

  Map<String, String> constants() {
    Map<String, String> constants = new TreeMap<>();
    parts.forEach(part -> constants.putAll(part.constants()));
    return constants;
  }
}
