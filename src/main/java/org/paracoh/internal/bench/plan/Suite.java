package org.paracoh.internal.bench.plan;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.paracoh.api.InputException;
import org.paracoh.internal.source.input.ProgramNames;

/** The instances in a folder and in the folders directly below it, each of which is a domain. */
public final class Suite {
  private static final String ENCODING = "encoding.lp";

  private final List<Instance> instances;

  private Suite(List<Instance> instances) {
    this.instances = List.copyOf(instances);
  }

  public static Suite read(Path folder) {
    if (!Files.isDirectory(folder)) {
      String cause = Files.exists(folder) ? "a suite is a folder, not a file" : "no such folder";
      throw new InputException(folder + ": " + cause);
    }
    List<Instance> instances = new ArrayList<>(domain(folder));
    for (Path entry : entries(folder)) {
      if (Files.isDirectory(entry)) {
        instances.addAll(domain(entry));
      }
    }
    if (instances.isEmpty()) {
      throw new InputException(
          folder
              + ": no instances here or one folder down; their names end in "
              + ProgramNames.ENDINGS);
    }
    Set<String> ids = new HashSet<>();
    for (Instance instance : instances) {
      if (!ids.add(instance.id())) {
        throw new InputException(folder + ": two instances would be called " + instance.id());
      }
    }
    return new Suite(instances);
  }

  public List<Instance> instances() {
    return instances;
  }

  private static List<Instance> domain(Path folder) {
    String name = Objects.toString(folder.toAbsolutePath().normalize().getFileName(), "suite");
    Path encoding = folder.resolve(ENCODING);
    List<Path> entries = entries(folder);
    boolean encoded = entries.contains(encoding);
    List<Instance> instances = new ArrayList<>();
    for (Path file : entries) {
      if (!file.equals(encoding) && !Files.isDirectory(file) && ProgramNames.fit(file)) {
        instances.add(Instance.of(name, encoded ? List.of(encoding, file) : List.of(file)));
      }
    }
    if (encoded && instances.isEmpty()) {
      throw new InputException(folder + ": an " + ENCODING + ", but no instance beside it");
    }
    return instances;
  }

  private static List<Path> entries(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(entry -> !String.valueOf(entry.getFileName()).startsWith("."))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw FileErrors.cannot("read", folder, e);
    }
  }
}
