<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.goalpost.ui.editor.pages">
    <page id="org.goalpost.ui.diagram" name="Diagram" order="10" class="org.goalpost.ui.diagram.DiagramPage"/>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.goalpost.ui.diagram.MovedPositions"/>
  </extension>
</plugin>
