package org.paracoh.internal.report;

import java.util.Locale;
import java.util.regex.Pattern;
import org.paracoh.api.Story;

/** A story as numbered steps, and then the rules that they name by their lines. */
final class StoryText {
  private static final int WIDTH = 110;
  private static final int RULES_QUOTED = 12;

  /** A place in brackets is not broken across lines. */
  private static final Pattern WORD = Pattern.compile("\\[[^\\[\\]]{1,60}]\\S*|\\S+");

  private StoryText() {}

  static void write(Story story, Page page) {
    page.title(
        story.kind() == Story.Kind.OUTLINE
            ? "No answer set. The argument is long, so this is only its outline:"
            : "No answer set, because:");
    int digits = String.valueOf(story.steps().size()).length();
    for (int i = 0; i < story.steps().size(); i++) {
      Story.Step step = story.steps().get(i);
      String number = String.format(Locale.ROOT, "%" + (digits + 1) + "d. ", i + 1);
      wrap(number + "  ".repeat(step.depth()), step.text(), page);
    }
    if (!story.quoted().isEmpty()) {
      page.title("The rules:");
      page.places(story.quoted(), RULES_QUOTED);
    }
    page.line("");
  }

  private static void wrap(String lead, String text, Page page) {
    StringBuilder line = new StringBuilder(lead);
    for (java.util.regex.Matcher word = WORD.matcher(Names.oneLine(text)); word.find(); ) {
      if (line.length() > lead.length() && line.length() + word.group().length() > WIDTH) {
        page.line(line.toString().stripTrailing());
        line = new StringBuilder(" ".repeat(lead.length()));
      }
      line.append(word.group()).append(' ');
    }
    page.line(line.toString().stripTrailing());
  }
}
