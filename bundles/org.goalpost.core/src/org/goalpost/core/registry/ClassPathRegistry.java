package org.goalpost.core.registry;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.util.Collections;
import java.util.jar.Manifest;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.core.runtime.spi.RegistryStrategy;

/** The extension registry outside OSGi, as in unit tests and benchmarks. */
final class ClassPathRegistry {
  static final IExtensionRegistry INSTANCE = read();

  private ClassPathRegistry() {}

  private static IExtensionRegistry read() {
    Object token = new Object();
    IExtensionRegistry registry =
        RegistryFactory.createRegistry(new RegistryStrategy(null, null), token, token);
    ClassLoader loader = ClassPathRegistry.class.getClassLoader();
    try {
      for (URL declarations : Collections.list(loader.getResources("plugin.xml"))) {
        String plugin = symbolicName(declarations);
        if (!plugin.isEmpty() && !plugin.startsWith("org.eclipse.")) {
          try (InputStream in = declarations.openStream()) {
            registry.addContribution(
                in, ContributorFactorySimple.createContributor(plugin), false, plugin, null, token);
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return registry;
  }

  private static String symbolicName(URL declarations) throws IOException {
    String manifest = declarations.toString().replaceFirst("plugin\\.xml$", "META-INF/MANIFEST.MF");
    try (InputStream in = URI.create(manifest).toURL().openStream()) {
      String name = new Manifest(in).getMainAttributes().getValue("Bundle-SymbolicName");
      return name == null ? "" : name.replaceFirst(";.*", "").strip();
    }
  }
}
