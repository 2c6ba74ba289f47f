<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.debug.core.launchConfigurationTypes">
    <launchConfigurationType id="org.goalpost.ui.interactive.explore" name="Interactive" modes="run"
        delegate="org.goalpost.ui.interactive.ExploreDelegate"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTypeImages">
    <launchConfigurationTypeImage id="org.goalpost.ui.interactive.explore.image" icon="icons/explore.svg"
        configTypeID="org.goalpost.ui.interactive.explore"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTabGroups">
    <launchConfigurationTabGroup id="org.goalpost.ui.interactive.explore.tabs" type="org.goalpost.ui.interactive.explore"
        class="org.goalpost.ui.interactive.ExploreTabGroup"
        description="Find your preferred plan by replying to proposals"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchShortcuts">
    <shortcut id="org.goalpost.ui.interactive.explore.shortcut" label="Interactive" icon="icons/explore.svg" modes="run"
        class="org.goalpost.ui.interactive.ExploreShortcut">
      <contextualLaunch>
        <enablement><reference definitionId="org.goalpost.ui.launch.modelSelected"/></enablement>
      </contextualLaunch>
      <configurationType id="org.goalpost.ui.interactive.explore"/>
    </shortcut>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.goalpost.ui.interactive.resume" name="Resume Exploration" icon="icons/explore.svg"
        extensions="session" default="true" launcher="org.goalpost.ui.interactive.SessionLauncher"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.goalpost.ui.figures.exploration" name="Exploration" icon="icons/explore.svg"
        category="org.goalpost.ui.views" class="org.goalpost.ui.interactive.ExplorationView"/>
    <view id="org.goalpost.ui.details.history" name="History" icon="icons/history.svg"
        category="org.goalpost.ui.views" class="org.goalpost.ui.interactive.HistoryView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.goalpost.ui.perspective">
      <view id="org.goalpost.ui.figures.exploration" relationship="stack"
          relative="org.eclipse.ui.views.ProblemView" visible="false"/>
      <view id="org.goalpost.ui.details.history" relationship="stack"
          relative="org.goalpost.ui.details.solution" visible="false"/>
      <viewShortcut id="org.goalpost.ui.figures.exploration"/>
      <viewShortcut id="org.goalpost.ui.details.history"/>
    </perspectiveExtension>
  </extension>
</plugin>
