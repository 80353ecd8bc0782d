package org.paracoh.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Lists what a program may use of a build, one line for each type and member. */
public final class PublicApi {
  private PublicApi() {}

  /** Prints the list for the build on the class path, whose classes lie in the given folder. */
  public static void main(String[] args) throws IOException, ClassNotFoundException {
    signatures(Path.of(args[0])).forEach(System.out::println);
  }

  public static Set<String> signatures(Path classes) throws IOException, ClassNotFoundException {
    Set<String> lines = new TreeSet<>();
    for (String name : List.of("org.paracoh", "org.paracoh.api")) {
      try (Stream<Path> files = Files.list(classes.resolve(name.replace('.', '/')))) {
        for (String file : files.map(path -> path.getFileName().toString()).toList()) {
          if (file.endsWith(".class")) {
            describe(Class.forName(name + "." + file.replace(".class", "")), lines);
          }
        }
      }
    }
    return lines;
  }

  private static void describe(Class<?> type, Set<String> lines) {
    if (java.lang.reflect.Modifier.isPublic(type.getModifiers())) {
      List<String> found =
          new ArrayList<>(
              List.of(type.toGenericString() + " extends " + type.getGenericSuperclass()));
      Stream.of(type.getGenericInterfaces())
          .forEach(each -> found.add(type.getName() + " implements " + each));
      Stream.of(type.getConstructors()).forEach(each -> found.add(each.toGenericString()));
      Stream.of(type.getMethods())
          .filter(each -> each.getDeclaringClass() == type)
          .forEach(each -> found.add(each.toGenericString()));
      Stream.of(type.getFields()).forEach(each -> found.add(each.toGenericString()));
      found.forEach(
          line ->
              lines.add(
                  line.replaceAll("(java\\.(lang|util)|org\\.paracoh\\.api)\\.(?=[A-Z])", "")));
    }
  }
}
