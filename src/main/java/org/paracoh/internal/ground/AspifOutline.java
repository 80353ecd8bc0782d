package org.paracoh.internal.ground;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.paracoh.api.Place;
import org.paracoh.internal.process.Subprocess;
import org.paracoh.internal.source.input.OpenInput;
import org.zeroturnaround.exec.stream.LogOutputStream;

/** The steps and the theory atoms of aspif, found without taking in its rules. */
final class AspifOutline extends LogOutputStream {
  private static final Pattern NAME = Pattern.compile("9 1 (\\d+) \\d+ (.*)");
  private static final Pattern COMPOUND = Pattern.compile("9 2 (\\d+) (\\d+) .*");
  private static final Pattern ATOM = Pattern.compile("9 [56] \\d+ (\\d+) .*");

  private final String file;
  private final List<Place> steps = new ArrayList<>();
  private final Map<String, Place> theoryAtoms = new LinkedHashMap<>();
  private final Map<String, String> names = new HashMap<>();
  private int line;
  private int stepStart = 1;

  private AspifOutline(String file) {
    this.file = file;
  }

  static AspifOutline of(String file, Subprocess.Feeder text) {
    try (AspifOutline outline = new AspifOutline(file)) {
      text.write(outline);
      return outline;
    } catch (IOException e) {
      throw OpenInput.unreadable(file, e);
    }
  }

  /** Where each starts. */
  List<Place> steps() {
    return steps;
  }

  /** The first place of each name. */
  Map<String, Place> theoryAtoms() {
    return theoryAtoms;
  }

  @Override
  protected void processLine(String text) {
    line++;
    if (text.strip().equals("0")) {
      steps.add(new Place(file, stepStart, 1, "", ""));
      stepStart = line + 1;
    } else if (text.startsWith("9 ")) {
      Matcher match = NAME.matcher(text);
      if (match.matches()) {
        names.put(match.group(1), match.group(2));
      } else if (match.usePattern(COMPOUND).matches()) {
        names.put(match.group(1), names.getOrDefault(match.group(2), ""));
      } else if (match.usePattern(ATOM).matches()) {
        theoryAtoms.putIfAbsent(
            names.getOrDefault(match.group(1), ""), new Place(file, line, 1, "", ""));
      }
    }
  }
}
