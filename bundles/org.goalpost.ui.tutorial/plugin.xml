<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.cheatsheets.cheatSheetContent">
    <cheatsheet id="org.goalpost.ui.tutorial" name="Goalpost Tutorial" contentFile="tutorial.xml">
      <description>Decide in ten minutes whether a bakery should open a second plant.</description>
    </cheatsheet>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.goalpost.ui.tutorial.welcome" name="Welcome" category="org.goalpost.ui.views"
        icon="platform:/plugin/org.goalpost.ui/icons/model.svg" class="org.goalpost.ui.tutorial.WelcomeView"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:help?after=helpStart">
      <command commandId="org.eclipse.ui.views.showView" label="Welcome to Goalpost" mnemonic="W"
          icon="platform:/plugin/org.goalpost.ui/icons/model.svg">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.goalpost.ui.tutorial.welcome"/>
      </command>
      <command commandId="org.eclipse.ui.cheatsheets.openCheatSheet" label="Goalpost Tutorial" mnemonic="T">
        <parameter name="cheatSheetId" value="org.goalpost.ui.tutorial"/>
      </command>
    </menuContribution>
  </extension>
</plugin>
