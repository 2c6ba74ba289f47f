package org.goalpost.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;

/** Builds a plug-in by hand, as a third party might. */
record PluginJar(
    String symbolicName, String imports, String pluginXml, String source, String headers) {
  private static final String API =
      "org.goalpost.core,org.goalpost.core.method,org.goalpost.core.problem,"
          + "org.goalpost.core.solver,org.goalpost.core.format";

  PluginJar(String symbolicName, String imports, String pluginXml, String source) {
    this(symbolicName, imports, pluginXml, source, "");
  }

  static PluginJar of(String name, String pluginXml, String source) {
    return new PluginJar("org.example." + name + ";singleton:=true", API, pluginXml, source);
  }

  /** A solver with these further members. */
  static PluginJar solver(String id, String members) {
    return of(
        id,
        """
        <plugin><extension point="org.goalpost.core.solvers">
          <solver id="%s" name="A solver" description="Misbehaves." class="org.example.Faulty"/>
        </extension></plugin>
        """
            .formatted(id),
        """
        package org.example;
        import java.util.*;
        import org.goalpost.core.solver.*;
        public class Faulty implements Solver {
          public Set<Capability> capabilities() {
            return Set.of(Capability.CONTINUOUS, Capability.INTEGERS);
          }
          %s
        }
        """
            .formatted(members));
  }

  void write(Path jar) throws IOException {
    Path work = Files.createTempDirectory(jar.getParent(), "sources");
    Path classes = Files.createDirectory(work.resolve("classes"));
    if (!pluginXml.isEmpty()) {
      Files.writeString(classes.resolve("plugin.xml"), pluginXml);
    }
    if (!source.isEmpty()) {
      String name =
          Pattern.compile("class (\\w+)").matcher(source).results().toList().get(0).group(1);
      Path file = Files.writeString(work.resolve(name + ".java"), source);
      String classPath = System.getProperty("java.class.path");
      tool("javac", "-proc:none", "-cp", classPath, "-d", classes.toString(), file.toString());
    }
    String manifest =
        "Bundle-ManifestVersion: 2\nBundle-SymbolicName: %s\nImport-Package: %s\n%s"
            .formatted(symbolicName, imports, headers);
    Path file = Files.writeString(work.resolve("MANIFEST.MF"), manifest);
    tool("jar", "cfm", jar.toString(), file.toString(), "-C", classes.toString(), ".");
  }

  private static void tool(String name, String... arguments) {
    ToolProvider tool = ToolProvider.findFirst(name).orElseThrow();
    assertEquals(0, tool.run(System.out, System.err, arguments), name);
  }
}
