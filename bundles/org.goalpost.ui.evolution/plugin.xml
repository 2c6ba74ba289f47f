<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.debug.core.launchConfigurationTypes">
    <launchConfigurationType id="org.goalpost.ui.evolution.hype" name="HypE" modes="run"
        delegate="org.goalpost.ui.evolution.HypeDelegate"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTypeImages">
    <launchConfigurationTypeImage id="org.goalpost.ui.evolution.hype.image" icon="icons/hype.svg"
        configTypeID="org.goalpost.ui.evolution.hype"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTabGroups">
    <launchConfigurationTabGroup id="org.goalpost.ui.evolution.hype.tabs" type="org.goalpost.ui.evolution.hype"
        class="org.goalpost.ui.evolution.HypeTabGroup"
        description="Evolve the trade-offs of a nonlinear model, or of many objectives, and watch them improve"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchShortcuts">
    <shortcut id="org.goalpost.ui.evolution.hype.shortcut" label="HypE" icon="icons/hype.svg" modes="run"
        class="org.goalpost.ui.evolution.HypeShortcut">
      <contextualLaunch>
        <enablement><reference definitionId="org.goalpost.ui.launch.modelSelected"/></enablement>
      </contextualLaunch>
      <configurationType id="org.goalpost.ui.evolution.hype"/>
    </shortcut>
  </extension>

  <extension point="org.eclipse.ui.views">
    <view id="org.goalpost.ui.charts.evolution" name="Evolution" icon="icons/hype.svg"
        category="org.goalpost.ui.views" class="org.goalpost.ui.evolution.EvolutionView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.goalpost.ui.perspective">
      <view id="org.goalpost.ui.charts.evolution" relationship="stack"
          relative="org.goalpost.ui.charts.scatter" visible="false"/>
      <viewShortcut id="org.goalpost.ui.charts.evolution"/>
    </perspectiveExtension>
  </extension>
</plugin>
