package org.goalpost.benchmarks;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.goalpost.testing.Repository;
import org.opentest4j.TestAbortedException;

/** {@code goalpost benchmark [--quick] [NAME]...} runs those whose names contain a NAME, or all. */
public final class Benchmarks {
  private Benchmarks() {}

  public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
    List<String> names = new ArrayList<>(List.of(arguments));
    Bench bench = new Bench(System.out, names.remove("--quick"));
    List<Class<?>> all = discover();
    List<Class<?>> chosen = all.stream().filter(type -> matches(type, names)).toList();
    if (chosen.isEmpty()) {
      System.err.println(
          "No such benchmark. There are: " + all.stream().map(Class::getSimpleName).toList());
      System.exit(2);
    }
    System.out.printf(
        "Java %s, %d cores%n", Runtime.version(), Runtime.getRuntime().availableProcessors());
    boolean passed = true;
    for (Class<?> type : chosen) {
      passed &= run((Benchmark) type.getDeclaredConstructor().newInstance(), bench);
    }
    System.exit(passed ? 0 : 1);
  }

  private static boolean run(Benchmark benchmark, Bench bench) {
    System.out.printf("%n%s%n", benchmark.getClass().getSimpleName());
    try {
      benchmark.run(bench);
    } catch (TestAbortedException absentData) {
      System.out.println("  skipped: " + absentData.getMessage());
    } catch (Exception failure) {
      failure.printStackTrace();
      return false;
    }
    return true;
  }

  private static boolean matches(Class<?> type, List<String> names) {
    String name = type.getSimpleName().toLowerCase(Locale.ROOT);
    return names.isEmpty()
        || names.stream().anyMatch(part -> name.contains(part.toLowerCase(Locale.ROOT)));
  }

  private static List<Class<?>> discover() throws IOException, ClassNotFoundException {
    Path sources = Repository.root().resolve("releng/benchmarks/src/org/goalpost/benchmarks");
    List<Class<?>> found = new ArrayList<>();
    try (Stream<Path> files = Files.list(sources)) {
      for (String file : files.map(path -> path.getFileName().toString()).sorted().toList()) {
        if (file.endsWith(".java")) {
          String name = Benchmarks.class.getPackageName() + "." + file.replace(".java", "");
          Class<?> type = Class.forName(name, false, Benchmarks.class.getClassLoader());
          if (Benchmark.class.isAssignableFrom(type) && !Modifier.isAbstract(type.getModifiers())) {
            found.add(type);
          }
        }
      }
    }
    return found;
  }
}
