<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.goalpost.report.illustrators">
    <illustrator id="sample" class="org.goalpost.ui.tests.workbench.SampleDomain"/>
  </extension>
  <extension point="org.goalpost.ui.results.pages">
    <page id="sample" name="Desk" class="org.goalpost.ui.tests.workbench.SampleDomain"/>
  </extension>
  <extension point="org.goalpost.ui.editor.pages">
    <page id="notes" name="Notes" order="90" class="org.goalpost.ui.tests.editor.NotesPage"/>
  </extension>
  <extension point="org.goalpost.core.formats">
    <format id="limit" name="Limit" description="One number, the limit of one variable."
        class="org.goalpost.ui.tests.editor.LimitFormat"/>
  </extension>
</plugin>
