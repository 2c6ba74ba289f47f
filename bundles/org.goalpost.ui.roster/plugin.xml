<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.goalpost.ui.editor.pages">
    <page id="org.goalpost.ui.roster" name="Roster" order="5" class="org.goalpost.ui.roster.RosterPage"/>
  </extension>
</plugin>
