package org.paracoh.internal.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The kinds of result, as code scanning describes them beside an alert. */
final class SarifRules {
  private static final String EXPLAIN =
      " Run paracoh explain on the same files for the suspects and a fix.";

  private record Rule(String id, String summary, String description, String help) {}

  private static final List<Rule> RULES =
      List.of(
          new Rule(
              "bad-input",
              "The program cannot be read",
              "A file is missing or malformed, or uses a feature that paracoh refuses.",
              "Mend the place that the message names."),
          new Rule(
              "bound",
              "The bounds of a choice are not met in the nearest solution",
              "The program has no answer set. Its nearest solution chooses too few or too many atoms here.",
              "Compare the bounds with the atoms that can be chosen." + EXPLAIN),
          new Rule(
              ChangeText.RULE,
              "A change since the given revision leaves no answer set",
              "The program had an answer set at that revision. Applying just the reported changes to it leaves none.",
              "Undo the change, or adapt the other statements to it."),
          new Rule(
              ShortageText.RULE,
              "More is needed than there is room for",
              "Counting shows that these demands cannot all be met within these limits.",
              "Lower a demand, raise a limit, or add the facts that give more room."),
          new Rule(
              "clash",
              "An atom and its strong negation both hold in the nearest solution",
              "The program has no answer set. Its nearest solution derives both a and -a.",
              "Make the two rules exclude each other." + EXPLAIN),
          new Rule(
              Remark.CONFLICT,
              "These constraints cannot hold together",
              "No answer set satisfies all of these constraints.",
              "Weaken one of them, or change the facts that they read." + EXPLAIN),
          new Rule(
              "consequence",
              "An atom follows from one that must be believed",
              "This rule passes a belief on. The cause is the odd loop that the belief comes from.",
              "Mend that odd loop first."),
          new Rule(
              "constraint",
              "A constraint is violated in the nearest solution",
              "The program has no answer set. Its nearest solution violates this constraint.",
              "The mistake may be in the constraint, or in the rules and facts that make its body true."
                  + EXPLAIN),
          new Rule(
              "failed",
              "The verdict is not the expected one",
              "The program has no answer set where one was expected, or the other way round.",
              "Check --expect." + EXPLAIN),
          new Rule(
              Remark.MISMATCH,
              "The nearest solution differs from the expected answer",
              "An atom that the answer lists is not derived, or an atom of its predicates is derived but not listed.",
              "Follow the derivation to the rule that differs from what you meant, or correct the answer."),
          new Rule(
              "odd-loop",
              "An odd loop through negation leaves the program without an answer set",
              "An atom depends on its own absence, so it can be neither true nor false.",
              "Break the loop, or derive one of its atoms in another way." + EXPLAIN),
          new Rule(
              "rule",
              "The conditional head of a rule is not met in the nearest solution",
              "The body of this rule holds, but no atom of its head can.",
              "Check the conditions in the head." + EXPLAIN),
          new Rule(
              "solver-failed",
              "The solver is missing or failed",
              "clingo or WASP could not be run, or gave no usable answer.",
              "Run paracoh doctor in the same job."),
          new Rule(
              Remark.WARNING,
              "The verdict may not mean what it seems to",
              "clingo has ignored a part of the program, such as a call of a function that no script defines.",
              "Supply what the message says is missing."),
          new Rule(
              "undecided",
              "A limit ended the check before a verdict",
              "The check ran out of time, memory or size before it knew whether there is an answer set.",
              "Raise the limit that the message names."));

  private SarifRules() {}

  /** Code scanning needs a rule for each kind in {@code used}, so any other gets a general one. */
  static void write(Json json, List<String> used) {
    Map<String, Rule> rules = new LinkedHashMap<>();
    RULES.forEach(rule -> rules.put(rule.id(), rule));
    for (String id : used) {
      rules.computeIfAbsent(
          id,
          kind ->
              new Rule(
                  kind,
                  "The program has no answer set: " + kind.replace('-', ' '),
                  "This statement has a part in it, as the message says.",
                  EXPLAIN.strip()));
    }
    json.objects(
        "rules",
        List.copyOf(rules.values()),
        rule -> {
          json.put("id", rule.id());
          json.object("shortDescription").put("text", rule.summary()).end();
          json.object("fullDescription").put("text", rule.description()).end();
          json.object("help").put("text", rule.help()).end();
        });
  }
}
