<?xml version="1.0" encoding="UTF-8"?>
<extensions>
  <!-- Finds the bundles and features by their manifests, so that they need no pom. -->
  <extension>
    <groupId>org.eclipse.tycho</groupId>
    <artifactId>tycho-build</artifactId>
    <version>4.0.13</version>
  </extension>
</extensions>
