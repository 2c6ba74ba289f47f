package org.goalpost.architecture;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.osgi.util.ManifestElement;

/** The types and members of the packages that are exported to all. */
final class JavaApi {
  /** Plug-ins call these and never implement them, so they may gain methods. */
  private static final Pattern ONLY_WE_IMPLEMENT =
      Pattern.compile(
          "core\\.method\\.(Run|Optimizer)|core\\.problem\\.Reporter\\$Reoptimizer|model\\.core\\..*"
              + "|model\\.domain\\.(DomainContext|DataFile|IndexSet|Values|ModelFunction\\$Arguments)");

  private final List<String> lines = new ArrayList<>();

  private JavaApi() {}

  static List<String> lines() throws IOException, ClassNotFoundException {
    JavaApi api = new JavaApi();
    for (BundleSource bundle : BundleSource.all()) {
      for (ManifestElement export : bundle.clauses("Export-Package")) {
        if (export.getDirective("x-friends") == null && export.getDirective("x-internal") == null) {
          api.addPackage(bundle, export.getValue());
        }
      }
    }
    return api.lines;
  }

  /** A type's name, short where it cannot be mistaken. */
  private static String name(Type type) {
    return type.getTypeName().replaceAll("\\b(java\\.lang|java\\.util|org\\.goalpost)\\.", "");
  }

  private void addPackage(BundleSource bundle, String name)
      throws IOException, ClassNotFoundException {
    for (String sources : List.of("src", "src-gen")) {
      Path folder = bundle.folder().resolve(sources).resolve(name.replace('.', '/'));
      try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.of()) {
        for (String file : files.map(path -> path.getFileName().toString()).toList()) {
          // An EMF package repeats its classes as constants, whose numbers are no promise.
          boolean isEmfPackage = sources.equals("src-gen") && file.endsWith("Package.java");
          if (file.matches("\\w+\\.java") && !isEmfPackage) {
            String type = name + "." + file.replace(".java", "");
            addType(Class.forName(type, false, JavaApi.class.getClassLoader()));
          }
        }
      }
    }
  }

  private void addType(Class<?> type) {
    if (!Modifier.isPublic(type.getModifiers())) {
      return;
    }
    String name = name(type);
    lines.add(name);
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .filter(parent -> parent != Object.class)
        .forEach(parent -> lines.add(name + " is " + name(parent)));
    for (Field field : type.getDeclaredFields()) {
      add(field, field.getName() + ": " + name(field.getGenericType()));
    }
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      add(constructor, "new" + list(constructor.getGenericParameterTypes()));
    }
    for (Method method : type.getDeclaredMethods()) {
      if (!method.getName().matches("toString|hashCode|equals")) {
        add(method, signature(method));
      }
    }
    if (type.isInterface() && !type.isSealed() && !ONLY_WE_IMPLEMENT.matcher(name).matches()) {
      Stream.of(type.getMethods())
          .filter(method -> Modifier.isAbstract(method.getModifiers()))
          .forEach(method -> lines.add(name + Promises.NEEDS + signature(method)));
    }
    Stream.of(type.getDeclaredClasses()).forEach(this::addType);
  }

  private static String signature(Method method) {
    return method.getName()
        + list(method.getGenericParameterTypes())
        + ": "
        + name(method.getGenericReturnType());
  }

  private void add(Member member, String text) {
    int modifiers = member.getModifiers();
    if (!member.isSynthetic() && (modifiers & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0) {
      String kind = Modifier.isStatic(modifiers) ? " has static " : " has ";
      lines.add(name(member.getDeclaringClass()) + kind + text);
    }
  }

  private static String list(Type[] types) {
    return Stream.of(types).map(JavaApi::name).collect(Collectors.joining(", ", "(", ")"));
  }
}
