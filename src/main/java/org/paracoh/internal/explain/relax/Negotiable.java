package org.paracoh.internal.explain.relax;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.paracoh.api.InputException;
import org.paracoh.api.Leeway;
import org.paracoh.api.Options;
import org.paracoh.internal.diagnose.trace.Definitions;
import org.paracoh.internal.ground.Softened;
import org.paracoh.internal.ground.edit.SofteningEdit;
import org.paracoh.internal.source.syntax.Pragma;
import org.paracoh.internal.source.syntax.Pragmas;
import org.paracoh.internal.source.syntax.SourceFile;
import org.paracoh.internal.source.syntax.SourceProgram;
import org.paracoh.internal.source.syntax.Spelling;

/** All that the flags and the comments of one run let give. */
record Negotiable(Droppable facts, List<SofteningEdit.Soft> softs) {
  static Negotiable of(Leeway leeway, Definitions definitions, Options options) {
    SourceProgram source = definitions.source();
    Pragmas pragmas = Pragmas.of(source);
    Set<SourceFile> flagged =
        options.trusted().stream()
            .map(name -> file(source, name, "--trust " + name + ": "))
            .collect(Collectors.toSet());
    if (leeway.equals(Leeway.NONE)
        && pragmas.with(Pragma.Keyword.SOFTEN).isEmpty()
        && pragmas.with(Pragma.Keyword.DROP).isEmpty()) {
      Set<SourceFile> trusted =
          pragmas.trusted(flagged.stream().map(file -> Path.of(file.name())).toList());
      if (trusted.isEmpty()) {
        options
            .observer()
            .warning("note: any fact may be dropped, at 1; --drop and --soften say what may give");
      }
      return new Negotiable(Droppable.all(definitions, trusted), List.of());
    }
    Droppable facts = Droppable.named(leeway, pragmas, definitions, flagged, options.observer());
    return new Negotiable(
        facts,
        SoftStatements.of(
            leeway, pragmas, definitions, facts.prices().keySet(), options.observer()));
  }

  /** By any path to it, or else by the end of its name, if only one file ends so. */
  static SourceFile file(SourceProgram source, String name, String flag) {
    Path path = Path.of(name);
    List<SourceFile> files =
        source.files().stream().filter(each -> Pragmas.isAt(each, path)).toList();
    if (files.isEmpty()) {
      files = source.files().stream().filter(each -> Path.of(each.name()).endsWith(path)).toList();
    }
    if (files.size() == 1) {
      return files.get(0);
    }
    List<String> names = source.files().stream().map(SourceFile::name).toList();
    List<String> lastParts = names.stream().map(Negotiable::lastPart).toList();
    throw new InputException(
        flag
            + (files.isEmpty() ? "the program has no such file; " : "several files fit; ")
            + Spelling.nearest(lastPart(name), lastParts)
                .filter(near -> Collections.frequency(lastParts, near) == 1)
                .map(near -> "did you mean " + names.get(lastParts.indexOf(near)) + "?")
                .orElse("its files are " + String.join(", ", names)));
  }

  private static String lastPart(String name) {
    return String.valueOf(Path.of(name).getFileName());
  }

  Softened.Scope scope() {
    return new Softened.Scope(facts.prices().keySet(), facts.spared(), softs);
  }
}
