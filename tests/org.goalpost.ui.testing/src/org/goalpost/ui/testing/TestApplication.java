package org.goalpost.ui.testing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.testing.TestableObject;
import org.junit.jupiter.engine.JupiterTestEngine;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.LauncherDiscoveryRequest;
import org.junit.platform.launcher.PostDiscoveryFilter;
import org.junit.platform.launcher.TagFilter;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.osgi.framework.Bundle;

/** Starts the product's own workbench, and runs the UI tests on its UI thread once it is up. */
public final class TestApplication implements IApplication {
  private static final String TEST_BUNDLE = "org.goalpost.ui.tests";

  @Override
  public Object start(IApplicationContext context) throws Exception {
    TestableObject workbench = PlatformUI.getTestableObject();
    workbench.setTestHarness(() -> runTestsAndExit(workbench));
    IConfigurationElement application =
        Platform.getExtensionRegistry()
            .getExtension(
                "org.eclipse.core.runtime.applications", Platform.getProduct().getApplication())
            .getConfigurationElements()[0];
    ((IApplication) application.getChildren("run")[0].createExecutableExtension("class"))
        .start(context);
    System.err.println("The workbench closed before the tests had finished.");
    return 1;
  }

  @Override
  public void stop() {
    // The run ends with the process.
  }

  private static void runTestsAndExit(TestableObject workbench) {
    Tally tally = new Tally();
    int status = 1;
    try {
      LauncherDiscoveryRequest request = request();
      LauncherConfig jupiter =
          LauncherConfig.builder()
              .enableTestEngineAutoRegistration(false)
              .addTestEngines(new JupiterTestEngine())
              .build();
      workbench.testingStarting();
      workbench.runTest(() -> LauncherFactory.create(jupiter).execute(request, tally));
      tally.write(Path.of(System.getenv("GOALPOST_TEST_REPORT")));
      status = tally.passed() ? 0 : 1;
    } catch (IOException | ClassNotFoundException | RuntimeException | LinkageError failure) {
      failure.printStackTrace();
    } finally {
      // Closing the workbench could wait for ever on a question about an unsaved editor.
      ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
      Runtime.getRuntime().halt(status);
    }
  }

  private static LauncherDiscoveryRequest request() throws ClassNotFoundException {
    Bundle tests =
        Objects.requireNonNull(Platform.getBundle(TEST_BUNDLE), TEST_BUNDLE + " did not load");
    String[] pattern = (System.getenv("GOALPOST_TEST_PATTERN") + "#").split("#", -1);
    LauncherDiscoveryRequestBuilder request = LauncherDiscoveryRequestBuilder.request();
    for (String name : testClasses(tests)) {
      if (Pattern.compile(pattern[0]).matcher(name).find()) {
        request.selectors(DiscoverySelectors.selectClass(tests.loadClass(name)));
      }
    }
    PostDiscoveryFilter methods =
        test ->
            FilterResult.includedIf(
                test.getSource().orElse(null) instanceof MethodSource method
                    && method.getMethodName().contains(pattern[1]));
    request.filters(methods);
    request.filters(
        TagFilter.excludeTags(System.getenv().getOrDefault("GOALPOST_TEST_EXCLUDED_TAG", "slow")));
    return request.build();
  }

  private static List<String> testClasses(Bundle tests) {
    return Collections.list(tests.findEntries("/", "*Test.class", true)).stream()
        .map(entry -> entry.getPath().substring(1).replace(".class", "").replace('/', '.'))
        .sorted()
        .toList();
  }
}
