package org.goalpost.dropins;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.osgi.container.Module;
import org.eclipse.osgi.framework.log.FrameworkLog;
import org.eclipse.osgi.framework.log.FrameworkLogEntry;
import org.eclipse.osgi.report.resolution.ResolutionReport;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkEvent;
import org.osgi.framework.startlevel.FrameworkStartLevel;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * At start-up, makes the installed plug-ins match the jars in the folders that the system property
 * {@code goalpost.dropins} lists. A jar that cannot be used is named, with the reason, and left
 * out.
 *
 * <p>p2 has a reconciler for this, but it slows every start and drops a broken jar without a word.
 */
public final class DropinInstaller implements BundleActivator {
  private final List<String> warnings = new ArrayList<>();

  @Override
  public void start(BundleContext context) {
    // Below the platform's start level, a plug-in would be stopped after the bundles that it needs.
    context
        .getBundle(Constants.SYSTEM_BUNDLE_LOCATION)
        .adapt(FrameworkStartLevel.class)
        .setInitialBundleStartLevel(Integer.getInteger("osgi.bundles.defaultStartLevel", 4));
    List<Dropin> dropins = readAll(context);
    uninstallOthers(context, dropins);
    Map<Dropin, Bundle> installed = new LinkedHashMap<>();
    for (Dropin dropin : dropins) {
      try {
        installed.put(dropin, install(context, dropin));
      } catch (IOException | BundleException failure) {
        refuse(dropin.jar(), failure.getMessage());
      }
    }
    // Only now, since one dropped-in jar may need another.
    installed.forEach(this::resolve);
    report(context);
  }

  @Override
  public void stop(BundleContext context) {
    // The plug-ins stay installed, so the next start has nothing to do.
  }

  private List<Dropin> readAll(BundleContext context) {
    Map<String, Dropin> byName = new LinkedHashMap<>();
    for (Path jar : jars()) {
      try {
        Dropin dropin = Dropin.read(jar);
        String name = dropin.symbolicName() + dropin.version().map(v -> " " + v).orElse("");
        Dropin first = byName.get(name);
        if (isPartOfProduct(context, dropin)) {
          refuse(jar, name + " is already installed");
        } else if (first == null) {
          byName.put(name, dropin);
        } else if (!first.location().equals(dropin.location())) {
          refuse(jar, first.jar() + " is the same plug-in; remove one of them");
        }
      } catch (IOException | BundleException failure) {
        refuse(jar, failure.getMessage());
      }
    }
    return List.copyOf(byName.values());
  }

  private List<Path> jars() {
    List<Path> jars = new ArrayList<>();
    for (String folder : System.getProperty("goalpost.dropins", "").split(File.pathSeparator)) {
      if (!folder.isEmpty()) {
        try (Stream<Path> files = Files.list(Path.of(folder))) {
          files.filter(file -> file.toString().endsWith(".jar")).sorted().forEach(jars::add);
        } catch (IOException unreadable) {
          warnings.add("The plug-in folder " + folder + " is missing or cannot be read.");
        }
      }
    }
    return jars;
  }

  private static boolean isPartOfProduct(BundleContext context, Dropin dropin) {
    return Arrays.stream(context.getBundles())
        .anyMatch(
            bundle ->
                !isDroppedIn(bundle)
                    && dropin.clashesWith(bundle.getSymbolicName(), bundle.getVersion()));
  }

  private static boolean isDroppedIn(Bundle bundle) {
    return bundle.getLocation().startsWith(Dropin.LOCATION_PREFIX);
  }

  private void uninstallOthers(BundleContext context, List<Dropin> dropins) {
    Set<String> wanted = dropins.stream().map(Dropin::location).collect(Collectors.toSet());
    List<Bundle> removed = new ArrayList<>();
    for (Bundle bundle : context.getBundles()) {
      if (isDroppedIn(bundle) && !wanted.contains(bundle.getLocation())) {
        try {
          bundle.uninstall();
          removed.add(bundle);
        } catch (BundleException failure) {
          warnings.add(bundle.getSymbolicName() + " could not be removed: " + failure.getMessage());
        }
      }
    }
    if (!removed.isEmpty()) {
      refresh(context, removed);
    }
  }

  /** Waits for the refresh, because a singleton cannot resolve while its old version lingers. */
  private static void refresh(BundleContext context, List<Bundle> removed) {
    CompletableFuture<FrameworkEvent> refreshed = new CompletableFuture<>();
    context
        .getBundle(Constants.SYSTEM_BUNDLE_LOCATION)
        .adapt(FrameworkWiring.class)
        .refreshBundles(removed, refreshed::complete);
    refreshed.join();
  }

  private static Bundle install(BundleContext context, Dropin dropin)
      throws IOException, BundleException {
    Bundle installed = context.getBundle(dropin.location());
    if (installed != null) {
      return installed;
    }
    try (InputStream content = Files.newInputStream(dropin.jar())) {
      return context.installBundle(dropin.location(), content);
    }
  }

  private void resolve(Dropin dropin, Bundle bundle) {
    Module module = bundle.adapt(Module.class);
    if (bundle.getState() == Bundle.INSTALLED) {
      ResolutionReport report = module.getContainer().resolve(List.of(module), false);
      if (bundle.getState() == Bundle.INSTALLED) {
        String reason = report.getResolutionReportMessage(module.getCurrentRevision());
        refuse(
            dropin.jar(),
            reason.lines().skip(1).map(String::strip).collect(Collectors.joining(" ")));
        return;
      }
    }
    if (bundle.getHeaders("").get(Constants.BUNDLE_ACTIVATIONPOLICY) != null) {
      try {
        bundle.start(Bundle.START_ACTIVATION_POLICY);
      } catch (BundleException failure) {
        refuse(dropin.jar(), failure.getMessage());
      }
    }
  }

  private void refuse(Path jar, @Nullable String reason) {
    warnings.add("The plug-in " + jar + " is left out: " + reason);
  }

  /** Standard error is for the command, and the log is for the workbench's Error Log view. */
  private void report(BundleContext context) {
    String self = context.getBundle().getSymbolicName();
    for (String warning : warnings) {
      System.err.println("warning: " + warning);
      context
          .getService(context.getServiceReference(FrameworkLog.class))
          .log(new FrameworkLogEntry(self, FrameworkLogEntry.WARNING, 0, warning, 0, null, null));
    }
  }
}
