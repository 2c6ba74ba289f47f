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
    <view id="org.goalpost.ui.charts.hypervolume" name="Hypervolume" icon="icons/hypervolume.svg"
        category="org.goalpost.ui.views" class="org.goalpost.ui.results.HypervolumeView"/>
    <view id="org.goalpost.ui.charts.reduction" name="Fewer Objectives" icon="icons/reduce.svg"
        category="org.goalpost.ui.views" class="org.goalpost.ui.results.ReductionView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.goalpost.ui.perspective">
      <view id="org.goalpost.ui.charts.hypervolume" relationship="stack"
          relative="org.goalpost.ui.charts.scatter" visible="false"/>
      <view id="org.goalpost.ui.charts.reduction" relationship="stack"
          relative="org.goalpost.ui.charts.scatter" visible="false"/>
      <viewShortcut id="org.goalpost.ui.charts.hypervolume"/>
      <viewShortcut id="org.goalpost.ui.charts.reduction"/>
    </perspectiveExtension>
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
    <command id="org.goalpost.ui.results.points" name="Show as Points" categoryId="org.goalpost.ui.commands"
        description="Show the rows of the selected file in the result views"
        defaultHandler="org.goalpost.ui.results.PointsHandler"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=import.ext">
      <command commandId="org.goalpost.ui.results.report" icon="icons/report.svg"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.navigator.ProjectExplorer#PopupMenu?endof=group.open">
      <command commandId="org.goalpost.ui.results.points" icon="icons/scatter.svg">
        <visibleWhen>
          <and>
            <count value="1"/>
            <iterate>
              <and>
                <instanceof value="org.eclipse.core.resources.IFile"/>
                <not><test property="org.eclipse.core.resources.extension" value="goal"/></not>
                <not><test property="org.eclipse.core.resources.extension" value="json"/></not>
              </and>
            </iterate>
          </and>
        </visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.goalpost.ui.figures.solutions">
      <command commandId="org.eclipse.ui.views.showView" label="Hypervolume" icon="icons/hypervolume.svg"
          tooltip="Measure the hypervolume of these solutions">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.goalpost.ui.charts.hypervolume"/>
      </command>
      <command commandId="org.eclipse.ui.views.showView" label="Fewer Objectives" icon="icons/reduce.svg"
          tooltip="Find which objectives are redundant">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.goalpost.ui.charts.reduction"/>
      </command>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?before=additions">
      <toolbar id="org.goalpost.ui.results.toolbar">
        <command commandId="org.goalpost.ui.results.report" label="Report" icon="icons/report.svg"
            tooltip="Save the shown result as one web page" mode="FORCE_TEXT"/>
      </toolbar>
    </menuContribution>
  </extension>
</plugin>
