package org.paracoh.internal.explain.story.tell;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.paracoh.api.Story;
import org.paracoh.internal.explain.story.argue.Inference;
import org.paracoh.internal.explain.story.tell.Outline.Group;
import org.paracoh.internal.explain.story.tell.Words.Mood;
import org.paracoh.internal.explain.story.theory.Law;
import org.paracoh.internal.explain.story.theory.Theory;
import org.paracoh.internal.source.term.Symbol;

/** One telling of an argument: which groups share a step, and what each step cites. */
final class Narration implements Reasons.Context {
  /** A case of at most so many sentences, and with no case inside, is one step. */
  private static final int SHORT_CASE = 5;

  private static final int SENTENCES_IN_A_STEP = 3;
  private static final int MOST_NEAR_MISSES = 12;
  private static final int MOST_SHAPES_REPEATED = 3;

  private final Narrator narrator;
  private final Theory theory;
  private final Background background;
  private final Outline outline;
  private final Lines lines;
  private final Words words;
  private final Sentences sentences;
  private final Bounds bounds;
  private final Reasons reasons;
  private final int deepest;
  private final List<Draft> drafts = new ArrayList<>();
  private final Map<Inference, Integer> stepOf = new HashMap<>();
  private Set<Inference> recent = Set.of();
  private boolean abridged;

  /** A step in the making. */
  private static final class Draft {
    final int depth;
    final List<String> text = new ArrayList<>();
    final List<Inference> members = new ArrayList<>();
    final Set<Integer> uses = new TreeSet<>();
    boolean plain;

    Draft(int depth) {
      this.depth = depth;
    }
  }

  /** Cases that lie deeper than {@code deepest} are only named. */
  Narration(Narrator narrator, Outline outline, int deepest) {
    this.narrator = narrator;
    this.outline = outline;
    this.deepest = deepest;
    theory = narrator.theory;
    background = narrator.background;
    lines = narrator.newLines();
    words = new Words(background, narrator.sayings, lines);
    reasons = new Reasons(theory, background, words, this);
    bounds = new Bounds(background, narrator.underivable, words, lines, reasons);
    sentences = new Sentences(background, words, lines, reasons, bounds);
  }

  /** The groups between the first {@code head} and the last two become one step. */
  Narration tell(List<Group> groups, int head) {
    if (groups.size() <= head + 3) {
      tell(groups, 0, null);
      return this;
    }
    tell(groups.subList(0, head), 0, null);
    List<Inference> middle =
        groups.subList(head, groups.size() - 2).stream()
            .flatMap(each -> each.members().stream())
            .toList();
    abridged = true;
    say(
        open(0),
        middle,
        "After " + inferences(middle) + " more inferences, " + outcome(middle, groups) + ".");
    tell(groups.subList(groups.size() - 2, groups.size()), 0, null);
    return this;
  }

  int steps() {
    return drafts.size();
  }

  int length() {
    return drafts.stream().flatMap(draft -> draft.text.stream()).mapToInt(String::length).sum();
  }

  boolean isAbridged() {
    return abridged;
  }

  private static int inferences(List<Inference> members) {
    return members.stream().mapToInt(Inference::size).sum();
  }

  private Draft open(int depth) {
    drafts.add(new Draft(depth));
    return drafts.get(drafts.size() - 1);
  }

  private void say(Draft draft, List<Inference> members, String text) {
    draft.text.add(text);
    draft.members.addAll(members);
    members.forEach(each -> stepOf.put(each, drafts.size() - 1));
    for (Inference member : members) {
      Outline.premises(member).stream()
          .map(stepOf::get)
          .filter(step -> step != null && step < drafts.size() - 1)
          .forEach(draft.uses::add);
    }
    recent = new HashSet<>(members);
  }

  /** {@code begun} is the step that opened their case, in which the first may be told. */
  private void tell(List<Group> groups, int depth, @Nullable Draft begun) {
    Draft current = begun;
    for (Group group : groups) {
      if (!group.repeated() && group.first().kind == Inference.Kind.CASE) {
        outline.kinds(group.members()).forEach(alike -> tellCases(alike, depth));
        current = null;
        continue;
      }
      boolean follows =
          group.members().stream()
              .anyMatch(each -> each.premises.stream().anyMatch(recent::contains));
      boolean plain = !group.repeated() && group.first().kind == Inference.Kind.LAW;
      if (current == null
          || !plain
          || !current.plain
          || !follows
          || current.text.size() >= SENTENCES_IN_A_STEP) {
        current = open(depth);
        current.plain = plain;
      }
      say(current, group.members(), sentence(group, groups));
    }
  }

  private String sentence(Group group, List<Group> scope) {
    List<Inference> members = group.members();
    if (group.repeated()) {
      return Reasons.capital(newFacts(members) + "the same reasoning repeats, so ")
          + outcome(members, scope)
          + ".";
    } else if (group.first().kind == Inference.Kind.SHORTAGE) {
      return bounds.shortage(group.first());
    } else if (group.first().isUnderivable()) {
      return narrator.underivable.tell(words.symbols(Reasons.literals(members), -1), words, lines);
    }
    Set<Symbol> missing = new LinkedHashSet<>();
    for (Inference each : members.subList(0, Math.min(members.size(), MOST_NEAR_MISSES))) {
      Law law = requireNonNull(each.law);
      if (law.kind == Law.Kind.SUPPORT && each.premises.stream().allMatch(background::contains)) {
        missing.addAll(narrator.underivable.missing(theory.symbol(law.atoms[0]), law.instances));
      }
    }
    return sentences.of(members, List.copyOf(missing));
  }

  /** What the rest of the scope needs of these. */
  private String outcome(List<Inference> members, List<Group> scope) {
    Set<Inference> own = new HashSet<>(members);
    Set<Inference> used = new LinkedHashSet<>();
    for (Group other : scope) {
      other.members().stream()
          .filter(each -> !own.contains(each))
          .forEach(each -> used.addAll(Outline.premises(each)));
    }
    used.retainAll(own);
    // What the cases and the constraints rule out shows how the repetition goes.

    Map<Object, List<Inference>> byShape = new LinkedHashMap<>();
    for (Inference each : members) {
      if (each.kind == Inference.Kind.CASE || (each.law != null && each.law.isConstraint())) {
        byShape.computeIfAbsent(outline.shape(each), unused -> new ArrayList<>()).add(each);
      }
    }
    byShape.values().stream()
        .filter(
            same ->
                Run.fold(same.stream().map(each -> theory.symbol(each.literal)).toList()).size()
                    <= 2)
        .limit(MOST_SHAPES_REPEATED)
        .forEach(used::addAll);
    return words.concluded(Reasons.literals(used), Mood.MUST);
  }

  /** The facts behind these that no step has used yet. */
  private String newFacts(List<Inference> members) {
    Set<Inference> facts = new LinkedHashSet<>();
    members.forEach(each -> facts.addAll(Outline.premises(each)));
    facts.removeIf(
        each ->
            !background.contains(each) || background.goesWithoutSaying(each) || each.literal < 0);
    drafts.forEach(
        draft -> draft.members.forEach(each -> Outline.premises(each).forEach(facts::remove)));
    return reasons.given(facts, "");
  }

  private void tellCases(List<Inference> cases, int depth) {
    Inference first = cases.get(0);
    List<Group> inside = outline.inside(first);
    Inference supposed = first.inside.get(0);
    String suppose = "Suppose " + words.given(List.of(supposed.literal)) + ".";
    int opening = drafts.size();
    Draft draft;
    if (!outline.hasCases(first) && inside.size() <= SHORT_CASE && deepest >= depth) {
      draft = open(depth);
      List<String> text = new ArrayList<>(List.of(suppose));
      recent = Set.of(supposed);
      for (Group group : inside) {
        text.add(sentence(group, inside));
        group.members().forEach(each -> stepOf.put(each, opening));
        recent = new HashSet<>(group.members());
      }
      draft.text.addAll(text);
    } else if (depth >= deepest) {
      abridged = true;
      say(
          open(depth),
          cases,
          "Going through the cases takes "
              + inferences(cases)
              + " inferences, and shows that "
              + words.concluded(Reasons.literals(cases), Mood.MUST)
              + lines.rules(cases.stream().flatMap(each -> each.constraints().stream()).toList())
              + ".");
      return;
    } else {
      Draft begun = open(depth + 1);
      begun.plain = true;
      say(begun, List.of(supposed), suppose);
      tell(inside, depth + 1, begun);
      draft = open(depth);
      draft.uses.add(opening);
      draft.uses.add(drafts.size() - 2);
    }
    say(draft, List.of(first), "So " + words.concluded(List.of(first.literal), Mood.MUST) + ".");
    List<Inference> others = cases.subList(1, cases.size());
    if (!others.isEmpty()) {

      say(
          draft,
          others,
          (others.stream().allMatch(each -> outline.isLikewise(first, each))
                  ? "Likewise"
                  : "By the same rules")
              + ", "
              + newFacts(others)
              + words.concluded(Reasons.literals(others), Mood.MUST)
              + ".");
      recent = new HashSet<>(cases);
    }
  }

  @Override
  public boolean isRecent(Inference premise) {
    return recent.contains(premise);
  }

  @Override
  public boolean isAtStart() {
    return recent.isEmpty();
  }

  @Override
  public String steps(Collection<Inference> premises) {
    Set<Symbol> numbers = new TreeSet<>();
    premises.forEach(
        each -> numbers.add(Symbol.of(stepOf.getOrDefault(each, drafts.size() - 1) + 1)));
    boolean own = numbers.remove(Symbol.of(drafts.size()));
    return Words.joined(
        numbers.isEmpty()
            ? ""
            : (numbers.size() == 1 ? "step " : "steps ") + Run.words(numbers, "and"),
        own ? "the above" : "");
  }

  Story story() {
    return new Story(
        abridged ? Story.Kind.OUTLINE : Story.Kind.FULL,
        drafts.stream().map(this::step).toList(),
        lines.quoted());
  }

  private Story.Step step(Draft draft) {
    Citations cited = new Citations(narrator, lines);
    Optional<String> supposes = Optional.empty();
    List<String> concludes = new ArrayList<>();
    for (Inference member : draft.members) {
      cited.add(member);
      String literal = (member.literal < 0 ? "not " : "") + theory.symbol(member.literal);
      if (member.kind == Inference.Kind.SUPPOSITION) {
        supposes = Optional.of(literal);
      } else if (member.literal != 0) {
        concludes.add(literal);
      }
    }
    boolean ends = draft.members.get(draft.members.size() - 1).literal == 0;
    return new Story.Step(
        String.join(" ", draft.text),
        draft.depth,
        cited.facts(),
        cited.rules(),
        List.copyOf(draft.uses),
        supposes,
        ends ? List.of() : concludes,
        ends);
  }
}
