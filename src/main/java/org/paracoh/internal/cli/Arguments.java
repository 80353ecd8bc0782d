package org.paracoh.internal.cli;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.MissingArgumentException;
import org.apache.commons.cli.Option;
import org.apache.commons.cli.ParseException;
import org.apache.commons.cli.UnrecognizedOptionException;
import org.jspecify.annotations.Nullable;
import org.paracoh.api.InputException;
import org.paracoh.internal.report.Names;
import org.paracoh.internal.source.syntax.Spelling;

/** A parsed command line. A value that does not fit is an {@link InputException}. */
final class Arguments {
  private static final Pattern BYTES =
      Pattern.compile("(?i)(\\d{1,9}(?:\\.\\d+)?) ?([kmgt]?)(?:i?b)?");
  private static final Pattern SECONDS = Pattern.compile("(\\d{1,9}(?:\\.\\d*)?|\\.\\d+)s?");

  private final CommandLine line;

  private final Set<Option> declared = Collections.newSetFromMap(new IdentityHashMap<>());

  private Arguments(CommandLine line, List<Option> options) {
    this.line = line;
    declared.addAll(options);
  }

  static Arguments parse(String command, List<Option> options, List<String> words) {
    var known = new org.apache.commons.cli.Options();
    options.forEach(known::addOption);
    // No abbreviations: a new option would change what an old script means.
    DefaultParser parser =
        DefaultParser.builder()
            .setAllowPartialMatching(false)
            .setStripLeadingAndTrailingQuotes(false)
            .get();
    String help = "; see paracoh " + command + " --help";
    try {
      return new Arguments(
          parser.parse(known, ClingoFlags.respelled(words, options).toArray(new String[0])),
          options);
    } catch (UnrecognizedOptionException e) {
      throw new InputException(
          "unknown option " + e.getOption() + advice(e.getOption(), options).orElse(help), e);
    } catch (MissingArgumentException e) {
      throw new InputException("--" + e.getOption().getLongOpt() + " needs a value" + help, e);
    } catch (ParseException e) {
      throw new InputException(e.getMessage() + help, e);
    }
  }

  private static Optional<String> advice(String word, List<Option> options) {
    if (new File(word).exists()) {
      return Optional.of("; for the file, write ./" + word);
    }
    String name = word.split("=", -1)[0];
    List<String> known = options.stream().map(option -> "--" + option.getLongOpt()).toList();
    return ClingoFlags.equivalent(name)
        .or(
            () ->
                Spelling.nearest(name.startsWith("--") ? name : "-" + name, known)
                    .map(meant -> "did you mean " + meant + "?"))
        .map("; "::concat);
  }

  static Option flag(@Nullable String letter, String name, String description) {
    return Option.builder(letter).longOpt(name).desc(description).get();
  }

  static Option valued(@Nullable String letter, String name, String value, String description) {
    return Option.builder(letter).longOpt(name).hasArg().argName(value).desc(description).get();
  }

  /** The constant that a word names, in any letter case as in clingo. */
  static <E extends Enum<?>> E constant(String option, String word, List<E> allowed) {
    for (E value : allowed) {
      if (Names.of(value).equalsIgnoreCase(word)) {
        return value;
      }
    }
    throw misfit(option, word, "one of " + spelled(allowed));
  }

  static String spelled(List<? extends Enum<?>> values) {
    StringJoiner words = new StringJoiner(", ");
    for (Enum<?> value : values) {
      words.add(Names.of(value));
    }
    return words.toString();
  }

  /** The words that are not options. */
  List<String> operands() {
    return line.getArgList();
  }

  /** The operands, less a bare number, which is the count of models as in clingo. */
  List<String> files() {
    return operands().stream().filter(operand -> !isCount(operand)).toList();
  }

  Optional<Long> count() {
    return operands().stream()
        .filter(Arguments::isCount)
        .map(Long::valueOf)
        .reduce((first, last) -> last);
  }

  private static boolean isCount(String operand) {
    return operand.matches("\\d{1,9}") && !new File(operand).exists();
  }

  boolean hasOptions() {
    return line.getOptions().length > 0;
  }

  /** Whether the command takes this very option, and not just one of its name. */
  boolean declares(Option option) {
    return declared.contains(option);
  }

  boolean has(Option option) {
    return line.hasOption(option);
  }

  List<String> all(Option option) {
    return has(option) ? List.of(line.getOptionValues(option)) : List.of();
  }

  /** The last value given, so that a script can override its own defaults. */
  Optional<String> text(Option option) {
    List<String> values = all(option);
    return values.isEmpty() ? Optional.empty() : Optional.of(values.get(values.size() - 1));
  }

  Optional<Path> path(Option option) {
    return text(option).map(Arguments::path);
  }

  static Path path(String word) {
    try {
      return Path.of(word);
    } catch (InvalidPathException e) {
      throw new InputException(word + ": not a file name in this locale; set LC_ALL=C.UTF-8", e);
    }
  }

  <E extends Enum<?>> Optional<E> choice(Option option, List<E> allowed) {
    return text(option).map(word -> constant(option.getLongOpt(), word, allowed));
  }

  Optional<Long> number(Option option, long least, long most) {
    return number(option, "", least, most);
  }

  /** The same, where the number may be followed by a suffix that this pattern matches. */
  Optional<Long> number(Option option, String suffix, long least, long most) {
    return text(option)
        .map(word -> word.replaceFirst("(?i)" + suffix + "$", ""))
        .map(
            word -> {
              if (!word.matches("\\d{1,18}")
                  || Long.parseLong(word) < least
                  || Long.parseLong(word) > most) {
                String range = most == Long.MAX_VALUE ? "" : " to " + most;
                throw misfit(option.getLongOpt(), word, "a whole number from " + least + range);
              }
              return Long.parseLong(word);
            });
  }

  Optional<Duration> seconds(Option option) {
    return text(option)
        .map(
            word -> {
              Matcher match = SECONDS.matcher(word);
              if (!match.matches()) {
                throw misfit(option.getLongOpt(), word, "seconds, such as 30 or 0.5");
              }
              return Duration.ofNanos((long) Math.ceil(Double.parseDouble(match.group(1)) * 1e9));
            });
  }

  /** A size such as 512M or 3G. A bare number is in megabytes. */
  Optional<Long> bytes(Option option) {
    return text(option)
        .map(
            word -> {
              Matcher match = BYTES.matcher(word);
              if (!match.matches()) {
                throw misfit(option.getLongOpt(), word, "a size such as 512M or 3G");
              }
              String unit =
                  match.group(2).isEmpty() ? "m" : match.group(2).toLowerCase(Locale.ROOT);
              return (long)
                  (Double.parseDouble(match.group(1)) * Math.pow(1024, "kmgt".indexOf(unit) + 1));
            });
  }

  static InputException misfit(String option, String word, String expected) {
    return new InputException("--" + option + " takes " + expected + ", not '" + word + "'");
  }
}
