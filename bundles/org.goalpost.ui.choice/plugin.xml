<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.goalpost.ui.editor.pages">
    <page id="org.goalpost.ui.choice" name="Table" order="5" class="org.goalpost.ui.choice.TablePage"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.goalpost.ui.choice.open" name="Open Solutions as a Choice" categoryId="org.goalpost.ui.commands"
        description="Make the shown solutions the alternatives of a new model"
        defaultHandler="org.goalpost.ui.choice.OpenAsChoice"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=import.ext">
      <command commandId="org.goalpost.ui.choice.open"/>
    </menuContribution>
  </extension>
</plugin>
