package org.paracoh.internal.capture;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.paracoh.api.Options;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.program.Text;
import org.paracoh.internal.source.syntax.Part;
import org.paracoh.internal.source.syntax.SourceFile;
import org.paracoh.internal.source.syntax.SourceProgram;
import org.paracoh.internal.source.syntax.Statement;

/** Goes through what a Control was given, and finds how often each statement was grounded. */
final class Replay {
  /** The first and the last of the ground calls that made an instance, as indices of events. */
  record Times(int first, int last) {}

  /** Statements of one part that were added together, and the arguments that they got. */
  record Section(
      FailedCall.Applied part, List<Statement> statements, Map<List<String>, Times> instances) {
    Section(FailedCall.Applied part) {
      this(part, new ArrayList<>(), new LinkedHashMap<>());
    }

    /** As in gringo, a constant hides the parameter of its name. */
    Map<String, String> values(List<String> arguments, Set<String> constants) {
      Map<String, String> values = new LinkedHashMap<>();
      for (int i = 0; i < arguments.size(); i++) {
        values.put(part.arguments().get(i), arguments.get(i));
      }
      values.keySet().removeAll(constants);
      return values;
    }
  }

  /** A loaded file or an added text. Its file has the name that its copy gets. */
  record Unit(SourceFile file, List<Section> sections) {}

  private static final FailedCall.Applied BASE = new FailedCall.Applied("base", List.of());

  private static final Pattern WORD = Pattern.compile("(?<![@\\w'])_*[a-z][\\w']*");

  private final FailedCall call;
  private final Set<String> words = new HashSet<>();
  private final List<Unit> units = new ArrayList<>();
  private final Map<Signature, List<Section>> sectionsByPart = new HashMap<>();
  private final Set<String> loaded = new HashSet<>();
  private final Map<String, String> namesByOrigin = new HashMap<>();
  private final Set<String> names = new HashSet<>(Set.of(ContextTables.FILE, Assumptions.FILE));

  Replay(FailedCall call) {
    this.call = call;
    for (int time = 0; time < call.events().size(); time++) {
      FailedCall.Event event = call.events().get(time);
      if (event.file() != null) {
        load(event.file(), BASE);
      } else if (event.text() != null) {
        add(event, event.text(), time);
      } else {
        for (FailedCall.Applied part : requireNonNull(event.parts())) {
          ground(sectionsByPart.getOrDefault(signature(part), List.of()), part.arguments(), time);
        }
      }
    }
  }

  List<Unit> units() {
    return units;
  }

  Stream<Section> sections() {
    return units.stream().flatMap(unit -> unit.sections().stream());
  }

  Stream<Statement> statements() {
    return sections().flatMap(section -> section.statements().stream());
  }

  /** The names that -c or #const defines. */
  Set<String> constants() {
    Set<String> constants = SourceProgram.constants(statements(), Options.defaults());
    constants.addAll(call.constants().keySet());
    return constants;
  }

  /** A name like this one that the program does not use, unless for a function after an @. */
  String newPredicate(String wanted) {
    if (words.isEmpty()) {
      statements()
          .forEach(
              each -> WORD.matcher(each.text()).results().forEach(word -> words.add(word.group())));
    }
    String name = wanted;
    while (!words.add(name)) {
      name += "_value";
    }
    return name;
  }

  private void add(FailedCall.Event event, String text, int time) {
    String at = requireNonNull(event.at());
    String name = FilenameUtils.getName(at).replace(":", "-line-") + ".lp";
    Unit unit =
        read(
            nameFor(at, name),
            new FailedCall.Source(text, Objects.requireNonNullElse(event.includes(), Map.of())),
            event.direct()
                ? new FailedCall.Applied("", List.of())
                : Objects.requireNonNullElse(event.part(), BASE));
    if (event.direct()) {
      ground(unit.sections(), List.of(), time);
    }
  }

  /** Like clingo, it reads a file once. */
  private boolean load(String path, FailedCall.Applied part) {
    FailedCall.Source source = call.files().get(path);
    if (source == null || !loaded.add(path)) {
      return false;
    }
    String shortened = FailedCall.shortened(path);
    read(
        nameFor(path, shortened.equals(path) ? FilenameUtils.getName(path) : shortened),
        source,
        part);
    return true;
  }

  private Unit read(String name, FailedCall.Source source, FailedCall.Applied first) {
    Unit unit = new Unit(new SourceFile(name, Text.toBytes(source.text())), new ArrayList<>());
    units.add(unit);
    Section section = open(unit, first);
    for (Statement statement : unit.file().allStatements()) {
      section.statements().add(statement);
      if (statement.kind() == Statement.Kind.PROGRAM) {
        Part part = Part.openedBy(statement);
        section = open(unit, new FailedCall.Applied(part.name(), part.parameters()));
      } else if (statement.kind() == Statement.Kind.INCLUDE) {
        String quoted = Text.fromBytes(statement.tokens().from(1).text());
        String path = source.includes().get(quoted.substring(1, quoted.length() - 1));
        section = path != null && load(path, section.part()) ? open(unit, BASE) : section;
      }
    }
    return unit;
  }

  private Section open(Unit unit, FailedCall.Applied part) {
    Section section = new Section(part);
    unit.sections().add(section);
    sectionsByPart.computeIfAbsent(signature(part), unused -> new ArrayList<>()).add(section);
    return section;
  }

  private static void ground(List<Section> sections, List<String> arguments, int time) {
    for (Section section : sections) {
      section
          .instances()
          .merge(
              arguments.stream().map(Text::toBytes).toList(),
              new Times(time, time),
              (before, now) -> new Times(before.first(), time));
    }
  }

  private static Signature signature(FailedCall.Applied part) {
    return new Signature(part.name(), part.arguments().size());
  }

  /** All that one Python line adds shares a name. Other origins get names of their own. */
  private String nameFor(String origin, String wanted) {
    return namesByOrigin.computeIfAbsent(
        origin,
        unused -> {
          String plain = wanted.replace('\\', '/').replaceAll("[\"<>:|?*\\p{Cntrl}]", "_");
          String name = plain;
          for (int count = 2; !names.add(name); count++) {
            name = count + "/" + plain;
          }
          return name;
        });
  }
}
