<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.goalpost.sirius.feature" label="Goalpost Viewpoint for Sirius" version="0.1.0.qualifier" provider-name="Goalpost">
  <description>Edits models as Sirius diagrams, in an Eclipse product that has Sirius.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0. The NOTICE file lists the licences of the libraries.</license>
  <plugin id="org.goalpost.sirius" version="0.0.0"/>
</feature>
