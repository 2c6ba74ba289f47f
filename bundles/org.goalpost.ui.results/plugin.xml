<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="pages" name="Result pages" schema="schema/pages.exsd"/>

  <extension point="org.eclipse.ui.views">
    <view id="org.goalpost.ui.figures.solutions" name="Solutions" icon="icons/solutions.svg"
        category="org.goalpost.ui.views" class="org.goalpost.ui.results.SolutionsView"/>
    <view id="org.goalpost.ui.charts.scatter" name="Trade-offs" icon="icons/scatter.svg"
        category="org.goalpost.ui.views" class="org.goalpost.ui.results.ScatterView"/>
    <view id="org.goalpost.ui.charts.parallel" name="Parallel Coordinates" icon="icons/parallel.svg"
        category="org.goalpost.ui.views" class="org.goalpost.ui.results.ParallelView"/>
    <view id="org.goalpost.ui.details.achievement" name="Achievement" icon="icons/goals.svg"
        category="org.goalpost.ui.views" class="org.goalpost.ui.results.AchievementView"/>
    <view id="org.goalpost.ui.details.solution" name="Details" icon="icons/details.svg"
        category="org.goalpost.ui.views" class="org.goalpost.ui.results.DetailsView"/>
    <view id="org.goalpost.ui.details.compare" name="Compare" icon="icons/compare.svg"
        category="org.goalpost.ui.views" class="org.goalpost.ui.results.CompareView"/>
  </extension>

  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.goalpost.ui.results.result" name="Goalpost Result" priority="high"
        base-type="org.eclipse.core.runtime.text" default-charset="UTF-8"
        file-names="result.json" file-patterns="*.result.json"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.goalpost.ui.results.opener" name="Result Views" icon="icons/scatter.svg" default="true"
        launcher="org.goalpost.ui.results.ResultOpener">
      <contentTypeBinding contentTypeId="org.goalpost.ui.results.result"/>
    </editor>
  </extension>
  <extension point="org.eclipse.ui.decorators">
    <decorator id="org.goalpost.ui.results.outdated" label="Outdated Results" lightweight="true" state="true"
        class="org.goalpost.ui.results.OutdatedDecorator">
      <description>Marks a saved result whose model has since changed.</description>
      <enablement>
        <and>
          <objectClass name="org.eclipse.core.resources.IFile"/>
          <objectState name="name" value="*result.json"/>
        </and>
      </enablement>
    </decorator>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.goalpost.ui.results.report" name="Save Report" categoryId="org.goalpost.ui.commands"
        description="Save the shown result as one web page"
        defaultHandler="org.goalpost.ui.results.ReportHandler"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=import.ext">
      <command commandId="org.goalpost.ui.results.report" icon="icons/report.svg"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?before=group.editor">
      <toolbar id="org.goalpost.ui.results.toolbar">
        <command commandId="org.goalpost.ui.results.report" label="Report" icon="icons/report.svg"
            tooltip="Save the shown result as one web page" mode="FORCE_TEXT"/>
      </toolbar>
    </menuContribution>
  </extension>
</plugin>
