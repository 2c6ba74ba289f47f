package org.goalpost.architecture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.goalpost.testing.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final List<BundleSource> BUNDLES = BundleSource.all();

  @Test
  void dependenciesPointAtCoreAndModel() {
    assertNone(
        bundle ->
            bundle.dependencies(BUNDLES).stream()
                .flatMap(other -> DependencyRules.objection(bundle.name(), other).stream()));
  }

  @ParameterizedTest
  @CsvSource({
    "org.goalpost.core, org.eclipse.emf.ecore",
    "org.goalpost.core, org.goalpost.io",
    "org.goalpost.method.goal, org.goalpost.method.front",
    "org.goalpost.method.goal, org.goalpost.model",
    "org.goalpost.solver.glpk, org.goalpost.solver.ortools",
    "org.goalpost.domain.algebra, org.goalpost.domain.supplychain",
    "org.goalpost.engine, org.goalpost.solver.glpk",
    "org.goalpost.diagram, org.eclipse.swt",
    "org.goalpost.cli, org.goalpost.ui.launch",
    "org.goalpost.ui.launch, org.goalpost.engine"
  })
  void theRulesRefuse(String bundle, String dependency) {
    assertTrue(DependencyRules.objection(bundle, dependency).isPresent());
  }

  @Test
  void noPackagesDependOnEachOther() {
    List<String> sources = BUNDLES.stream().flatMap(bundle -> bundle.sources().stream()).toList();
    assertTrue(sources.size() > BUNDLES.size());
    assertEquals(List.of(), new PackageGraph(sources).usesOnCycles());
  }

  @Test
  void aCycleIsFoundThroughImportsAndFullNamesButNotComments() {
    List<String> sources =
        List.of(
            "package org.goalpost.a;\nimport org.goalpost.a.b.B;",
            "package org.goalpost.a.b;\nimport static org.goalpost.c.C.make;",
            "package org.goalpost.c;\n// org.goalpost.d.D\nclass C extends org.goalpost.a.A {}",
            "package org.goalpost.d;\nimport org.goalpost.a.A;");
    assertEquals(
        List.of("a -> a.b", "a.b -> c", "c -> a"), new PackageGraph(sources).usesOnCycles());
  }

  @Test
  void onlyCoreAndModelHavePublicPackages() {
    assertNone(
        bundle ->
            bundle.clauses("Export-Package").stream()
                .filter(export -> !bundle.name().matches("org\\.goalpost\\.(core|model)"))
                .filter(export -> export.getDirective("x-friends") == null)
                .filter(export -> !"true".equals(export.getDirective("x-internal")))
                .map(export -> export.getValue() + " needs x-friends or x-internal"));
  }

  @Test
  void everyExtensionPointHasASchemaThatIsShipped() {
    Pattern point = Pattern.compile("<extension-point\\b(?:[^>]*schema=\"([^\"]*)\")?");
    assertNone(
        bundle ->
            point
                .matcher(bundle.text("plugin.xml"))
                .results()
                .filter(
                    found ->
                        found.group(1) == null
                            || bundle.text(found.group(1)).isEmpty()
                            || !bundle.text("build.properties").contains("schema/"))
                .map(found -> bundle + " has an extension point without a shipped schema"));
  }

  @Test
  void everyBundleIsInOneFeature() throws IOException {
    List<String> features = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Repository.root().resolve("features"), 2)) {
      for (Path file : files.filter(path -> path.endsWith("feature.xml")).toList()) {
        features.add(Files.readString(file));
      }
    }
    assertNone(
        bundle -> {
          String entry = "<plugin id=\"" + bundle.name() + "\"";
          long count = features.stream().filter(feature -> feature.contains(entry)).count();
          return count == 1 ? Stream.of() : Stream.of(bundle + " is in " + count + " features");
        });
  }

  private static void assertNone(Function<BundleSource, Stream<String>> faults) {
    assertTrue(BUNDLES.stream().anyMatch(bundle -> bundle.name().equals("org.goalpost.core")));
    assertEquals(List.of(), BUNDLES.stream().flatMap(faults).toList());
  }
}
