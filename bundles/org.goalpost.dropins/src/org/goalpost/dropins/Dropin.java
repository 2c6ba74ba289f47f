package org.goalpost.dropins;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.eclipse.osgi.util.ManifestElement;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * A jar that is fit to be installed as a plug-in.
 *
 * @param version empty for a singleton, of which one version only can be installed
 * @param location its identity in the framework, which changes whenever the file does
 */
record Dropin(Path jar, String symbolicName, Optional<Version> version, String location) {
  static final String LOCATION_PREFIX = "dropin:";

  /** Reads a jar, refusing the faults that the platform would otherwise pass over in silence. */
  static Dropin read(Path jar) throws IOException, BundleException {
    try (JarFile file = new JarFile(jar.toFile(), false)) {
      ManifestElement name = symbolicName(file.getManifest());
      boolean isSingleton = "true".equals(name.getDirective(Constants.SINGLETON_DIRECTIVE));
      ZipEntry extensions = file.getEntry("plugin.xml");
      if (extensions != null) {
        if (!isSingleton) {
          throw new BundleException("its Bundle-SymbolicName must end in ;singleton:=true");
        }
        checkWellFormed(file, extensions);
      }
      String stamp = Files.size(jar) + "-" + Files.getLastModifiedTime(jar).toMillis();
      Optional<Version> version = isSingleton ? Optional.empty() : Optional.of(version(file));
      return new Dropin(
          jar, name.getValue(), version, LOCATION_PREFIX + jar.toRealPath() + "@" + stamp);
    } catch (ZipException damaged) {
      throw new BundleException("it is damaged, or not a jar", damaged);
    }
  }

  /** Whether it cannot be installed beside a bundle. Two versions of a plain library can. */
  boolean clashesWith(@Nullable String otherName, Version otherVersion) {
    return symbolicName.equals(otherName) && version.map(otherVersion::equals).orElse(true);
  }

  private static Version version(JarFile file) throws IOException, BundleException {
    String text = file.getManifest().getMainAttributes().getValue(Constants.BUNDLE_VERSION);
    try {
      return Version.parseVersion(text);
    } catch (IllegalArgumentException malformed) {
      throw new BundleException("its Bundle-Version is not like 1.2.3: " + text, malformed);
    }
  }

  private static ManifestElement symbolicName(@Nullable Manifest manifest) throws BundleException {
    String header = Constants.BUNDLE_SYMBOLICNAME;
    String value = manifest == null ? null : manifest.getMainAttributes().getValue(header);
    if (value == null || value.isBlank()) {
      throw new BundleException("it is not an OSGi bundle: its manifest has no " + header);
    }
    return ManifestElement.parseHeader(header, value)[0];
  }

  private static void checkWellFormed(JarFile file, ZipEntry xml)
      throws IOException, BundleException {
    DefaultHandler offline =
        new DefaultHandler() {
          @Override
          public InputSource resolveEntity(String publicId, String systemId) {
            return new InputSource(new StringReader(""));
          }
        };
    try (InputStream text = file.getInputStream(xml)) {
      SAXParserFactory.newDefaultInstance().newSAXParser().parse(text, offline);
    } catch (SAXException | ParserConfigurationException malformed) {
      throw new BundleException(
          "its plugin.xml is malformed: " + malformed.getMessage(), malformed);
    }
  }
}
