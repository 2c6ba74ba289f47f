<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.debug.core.launchConfigurationTypes">
    <launchConfigurationType id="org.goalpost.ui.launch.solve" name="Solve" modes="run"
        delegate="org.goalpost.ui.launch.SolveDelegate"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTypeImages">
    <launchConfigurationTypeImage id="org.goalpost.ui.launch.solve.image" icon="icons/solve.svg"
        configTypeID="org.goalpost.ui.launch.solve"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTabGroups">
    <launchConfigurationTabGroup id="org.goalpost.ui.launch.solve.tabs" type="org.goalpost.ui.launch.solve"
        class="org.goalpost.ui.launch.SolveTabGroup"
        description="Solve a model with a method and a solver of your choice"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchShortcuts">
    <shortcut id="org.goalpost.ui.launch.solve.shortcut" label="Solve" icon="icons/solve.svg" modes="run"
        class="org.goalpost.ui.launch.RunShortcut">
      <contextualLaunch>
        <enablement><reference definitionId="org.goalpost.ui.launch.modelSelected"/></enablement>
      </contextualLaunch>
      <configurationType id="org.goalpost.ui.launch.solve"/>
    </shortcut>
  </extension>
  <!-- The platform shows Run As for what is declared to adapt to this; it never makes the adapter. -->
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.core.resources.IFile" class="">
      <adapter type="org.eclipse.debug.ui.actions.ILaunchable"/>
    </factory>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.goalpost.ui.launch.modelSelected">
      <with variable="selection">
        <count value="1"/>
        <iterate>
          <adapt type="org.eclipse.core.resources.IResource">
            <or>
              <test property="org.eclipse.core.resources.extension" value="goal"/>
              <test property="org.eclipse.core.resources.extension" value="mps"/>
              <test property="org.eclipse.core.resources.extension" value="mop"/>
              <test property="org.eclipse.core.resources.extension" value="lp"/>
            </or>
          </adapt>
        </iterate>
      </with>
    </definition>
  </extension>

  <extension point="org.eclipse.debug.core.launchConfigurationTypes">
    <launchConfigurationType id="org.goalpost.ui.launch.experiment" name="Experiment" modes="run"
        delegate="org.goalpost.ui.launch.ExperimentDelegate"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTypeImages">
    <launchConfigurationTypeImage id="org.goalpost.ui.launch.experiment.image" icon="icons/experiment.svg"
        configTypeID="org.goalpost.ui.launch.experiment"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTabGroups">
    <launchConfigurationTabGroup id="org.goalpost.ui.launch.experiment.tabs" type="org.goalpost.ui.launch.experiment"
        class="org.goalpost.ui.launch.ExperimentTabGroup"
        description="Compare methods over many models, options and seeds"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchShortcuts">
    <shortcut id="org.goalpost.ui.launch.experiment.shortcut" label="Experiment" icon="icons/experiment.svg"
        modes="run" class="org.goalpost.ui.launch.ExperimentShortcut">
      <contextualLaunch>
        <enablement>
          <with variable="selection">
            <count value="1"/>
            <iterate>
              <adapt type="org.eclipse.core.resources.IResource">
                <test property="org.eclipse.core.resources.extension" value="experiment"/>
              </adapt>
            </iterate>
          </with>
        </enablement>
      </contextualLaunch>
      <configurationType id="org.goalpost.ui.launch.experiment"/>
    </shortcut>
  </extension>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.goalpost.ui.launch.plan" name="Goalpost Experiment" file-extensions="experiment"
        base-type="org.goalpost.ui.editor.data"/>
  </extension>

  <extension id="conflict" name="Goalpost Conflict" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.goalpost.ui.launch.Workers"/>
    <startup class="org.goalpost.ui.launch.MovedModels"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.goalpost.ui.launch.run" name="Run" categoryId="org.goalpost.ui.commands"
        description="Run the present model as it was last run"
        defaultHandler="org.goalpost.ui.launch.RunHandler"/>
    <command id="org.goalpost.ui.launch.stop" name="Stop" categoryId="org.goalpost.ui.commands"
        description="End the runs, and keep their finished solutions"
        defaultHandler="org.goalpost.ui.launch.StopHandler"/>
    <command id="org.goalpost.ui.launch.configure" name="Run Configurations..." categoryId="org.goalpost.ui.commands"
        description="Choose the method, the solver and their options"
        defaultHandler="org.goalpost.ui.launch.ConfigureHandler"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="M1+F11" commandId="org.goalpost.ui.launch.run" contextId="org.goalpost.ui.product"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+F2" commandId="org.goalpost.ui.launch.stop" contextId="org.goalpost.ui.product"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.goalpost.ui.launch.menu" label="Run" mnemonic="R">
        <command commandId="org.goalpost.ui.launch.run" icon="icons/run.svg" mnemonic="R"/>
        <command commandId="org.goalpost.ui.launch.stop" icon="icons/stop.svg" mnemonic="S"/>
        <separator name="configurations" visible="true"/>
        <dynamic id="org.goalpost.ui.launch.menu.choices" class="org.goalpost.ui.launch.RunMenu"/>
        <command commandId="org.goalpost.ui.launch.configure" mnemonic="C"/>
        <separator name="additions" visible="true"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?before=additions">
      <toolbar id="org.goalpost.ui.launch.toolbar">
        <command id="org.goalpost.ui.launch.runButton" commandId="org.goalpost.ui.launch.run" icon="icons/run.svg"
            style="pulldown" mode="FORCE_TEXT" tooltip="Run the present model"/>
        <command commandId="org.goalpost.ui.launch.stop" icon="icons/stop.svg" mode="FORCE_TEXT"
            tooltip="Stop, and keep the finished solutions"/>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="menu:org.goalpost.ui.launch.runButton">
      <dynamic id="org.goalpost.ui.launch.runButton.choices" class="org.goalpost.ui.launch.RunMenu"/>
      <command commandId="org.goalpost.ui.launch.configure" mnemonic="C"/>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.goalpost.ui.perspective">
      <view id="org.eclipse.ui.console.ConsoleView" relationship="stack" relative="org.eclipse.ui.views.ProblemView"/>
      <viewShortcut id="org.eclipse.ui.console.ConsoleView"/>
    </perspectiveExtension>
  </extension>
</plugin>
