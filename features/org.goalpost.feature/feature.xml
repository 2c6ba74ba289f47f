<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.goalpost.feature" label="Goalpost" version="0.1.0.qualifier" provider-name="Goalpost">
  <description>The language, methods, solvers, command and workbench.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0. The NOTICE file lists the licences of the libraries.</license>
  <plugin id="org.goalpost.analysis" version="0.0.0"/>
  <plugin id="org.goalpost.cli" version="0.0.0"/>
  <plugin id="org.goalpost.core" version="0.0.0"/>
  <plugin id="org.goalpost.method.evolution" version="0.0.0"/>
  <plugin id="org.goalpost.engine" version="0.0.0"/>
  <plugin id="org.goalpost.experiment" version="0.0.0"/>
  <plugin id="org.goalpost.domain.algebra" version="0.0.0"/>
  <plugin id="org.goalpost.domain.benchmark" version="0.0.0"/>
  <plugin id="org.goalpost.domain.choice" version="0.0.0"/>
  <plugin id="org.goalpost.domain.portfolio" version="0.0.0"/>
  <plugin id="org.goalpost.roster" version="0.0.0"/>
  <plugin id="org.goalpost.domain.roster" version="0.0.0"/>
  <plugin id="org.goalpost.domain.supplychain" version="0.0.0"/>
  <plugin id="org.goalpost.domain.treatment" version="0.0.0"/>
  <plugin id="org.goalpost.dose" version="0.0.0"/>
  <plugin id="org.goalpost.format.mps" version="0.0.0"/>
  <plugin id="org.goalpost.io" version="0.0.0"/>
  <plugin id="org.goalpost.language" version="0.0.0"/>
  <plugin id="org.goalpost.language.ide" version="0.0.0"/>
  <plugin id="org.goalpost.method.front" version="0.0.0"/>
  <plugin id="org.goalpost.method.goal" version="0.0.0"/>
  <plugin id="org.goalpost.method.interactive" version="0.0.0"/>
  <plugin id="org.goalpost.method.ranking" version="0.0.0"/>
  <plugin id="org.goalpost.model" version="0.0.0"/>
  <plugin id="org.goalpost.report" version="0.0.0"/>
  <plugin id="org.goalpost.report.treatment" version="0.0.0"/>
  <plugin id="org.goalpost.ui.treatment" version="0.0.0"/>
  <plugin id="org.goalpost.solver.ortools" version="0.0.0"/>
  <plugin id="org.goalpost.ui" version="0.0.0"/>
  <plugin id="org.goalpost.ui.editor" version="0.0.0"/>
  <plugin id="org.goalpost.ui.interactive" version="0.0.0"/>
  <plugin id="org.goalpost.ui.launch" version="0.0.0"/>
  <plugin id="org.goalpost.ui.portfolio" version="0.0.0"/>
  <plugin id="org.goalpost.ui.tutorial" version="0.0.0"/>
  <plugin id="org.goalpost.ui.results" version="0.0.0"/>
  <plugin id="org.goalpost.diagram" version="0.0.0"/>
  <plugin id="org.goalpost.ui.choice" version="0.0.0"/>
  <plugin id="org.goalpost.ui.diagram" version="0.0.0"/>
  <plugin id="org.goalpost.ui.roster" version="0.0.0"/>
  <plugin id="org.goalpost.ui.evolution" version="0.0.0"/>
</feature>
