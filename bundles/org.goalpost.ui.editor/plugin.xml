<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="pages" name="Pages of the model editor" schema="schema/pages.exsd"/>

  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.goalpost.ui.editor.goal" name="Goalpost Model" file-extensions="goal"
        base-type="org.eclipse.core.runtime.text" default-charset="UTF-8" priority="high"
        describer="org.goalpost.ui.editor.text.EncodingDescriber"/>
    <content-type id="org.goalpost.ui.editor.data" name="Goalpost Data" file-extensions="csv,tsv,lp,mps,mop,session"
        base-type="org.eclipse.core.runtime.text" default-charset="UTF-8" priority="low"
        describer="org.goalpost.ui.editor.text.EncodingDescriber"/>
  </extension>
  <extension point="org.eclipse.ui.editors.documentProviders">
    <provider id="org.goalpost.ui.editor.documents" extensions="goal,experiment,csv,tsv,lp,mps,mop,session"
        class="org.goalpost.ui.editor.text.WholeSaves"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.goalpost.ui.editor.model" name="Model Editor" default="true" extensions="goal"
        icon="platform:/plugin/org.goalpost.ui/icons/model.svg"
        class="org.goalpost.ui.editor.part.ModelEditor"
        contributorClass="org.goalpost.ui.editor.part.EditorActions">
      <contentTypeBinding contentTypeId="org.goalpost.ui.editor.goal"/>
    </editor>
  </extension>

  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="org.goalpost.ui.editor.goal" class="org.goalpost.ui.editor.text.Colours"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconciler contentType="org.goalpost.ui.editor.goal" class="org.goalpost.ui.editor.problems.LiveProblems"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.foldingReconcilers">
    <foldingReconciler contentType="org.goalpost.ui.editor.goal" class="org.goalpost.ui.editor.text.Folding"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.highlightReconcilers">
    <highlightReconciler contentType="org.goalpost.ui.editor.goal" class="org.goalpost.ui.editor.text.Occurrences"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor contentType="org.goalpost.ui.editor.goal" class="org.goalpost.ui.editor.text.Completer"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.hoverProviders">
    <hoverProvider id="org.goalpost.ui.editor.hover" contentType="org.goalpost.ui.editor.goal"
        class="org.goalpost.ui.editor.text.ExplainingHover"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.characterPairMatchers">
    <characterPairMatcher contentType="org.goalpost.ui.editor.goal" class="org.goalpost.ui.editor.text.Brackets"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
    <hyperlinkDetector id="org.goalpost.ui.editor.definitions" name="Names in a model" activate="true"
        targetId="org.eclipse.ui.genericeditor.GenericEditor" class="org.goalpost.ui.editor.text.Definitions"/>
  </extension>

  <extension id="problem" name="Model Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="true"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.goalpost.ui.editor.problem" class="org.goalpost.ui.editor.problems.Fixes"/>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.goalpost.ui.editor.problems.SavedProblems"/>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.goalpost.ui.editor.onText">
      <and>
        <with variable="activePartId"><equals value="org.goalpost.ui.editor.model"/></with>
        <with variable="selection"><instanceof value="org.eclipse.jface.text.ITextSelection"/></with>
      </and>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.goalpost.ui.editor.rename" name="Rename in Model..." categoryId="org.goalpost.ui.commands"
        description="Change the name at the caret wherever the model uses it"/>
    <command id="org.goalpost.ui.editor.format" name="Format" categoryId="org.goalpost.ui.commands"
        description="Tidy the spacing of the whole model"/>
    <command id="org.goalpost.ui.editor.toggleComment" name="Toggle Comment" categoryId="org.goalpost.ui.commands"
        description="Turn the selected lines into comments, or back"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.goalpost.ui.editor.rename" sequence="M2+M3+R"
        contextId="org.eclipse.ui.genericeditor.genericEditorContext" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.goalpost.ui.editor.format" sequence="M1+M2+F"
        contextId="org.eclipse.ui.genericeditor.genericEditorContext" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.goalpost.ui.editor.toggleComment" sequence="M1+/"
        contextId="org.eclipse.ui.genericeditor.genericEditorContext" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <!-- For keyboards that have the slash on Shift+7. -->
    <key commandId="org.goalpost.ui.editor.toggleComment" sequence="M1+M2+C"
        contextId="org.eclipse.ui.genericeditor.genericEditorContext" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:edit?after=editEnd">
      <separator name="org.goalpost.ui.editor.text" visible="true"/>
      <command commandId="org.eclipse.ui.edit.text.open.hyperlink" label="Go to Definition">
        <visibleWhen checkEnabled="false"><reference definitionId="org.goalpost.ui.editor.onText"/></visibleWhen>
      </command>
      <command commandId="org.goalpost.ui.editor.rename">
        <visibleWhen checkEnabled="false"><reference definitionId="org.goalpost.ui.editor.onText"/></visibleWhen>
      </command>
      <command commandId="org.goalpost.ui.editor.format">
        <visibleWhen checkEnabled="false"><reference definitionId="org.goalpost.ui.editor.onText"/></visibleWhen>
      </command>
      <command commandId="org.goalpost.ui.editor.toggleComment">
        <visibleWhen checkEnabled="false"><reference definitionId="org.goalpost.ui.editor.onText"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:#TextEditorContext?after=group.edit">
      <command commandId="org.eclipse.ui.edit.text.open.hyperlink" label="Go to Definition">
        <visibleWhen checkEnabled="false"><reference definitionId="org.goalpost.ui.editor.onText"/></visibleWhen>
      </command>
      <command commandId="org.goalpost.ui.editor.rename">
        <visibleWhen checkEnabled="false"><reference definitionId="org.goalpost.ui.editor.onText"/></visibleWhen>
      </command>
      <command commandId="org.goalpost.ui.editor.format">
        <visibleWhen checkEnabled="false"><reference definitionId="org.goalpost.ui.editor.onText"/></visibleWhen>
      </command>
      <command commandId="org.goalpost.ui.editor.toggleComment">
        <visibleWhen checkEnabled="false"><reference definitionId="org.goalpost.ui.editor.onText"/></visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.newWizards">
    <category id="org.goalpost" name="Goalpost"/>
    <wizard id="org.goalpost.ui.editor.newModel" name="Model" category="org.goalpost"
        icon="platform:/plugin/org.goalpost.ui/icons/model.svg" class="org.goalpost.ui.editor.wizard.NewModelWizard">
      <description>Start a model from a small example of its kind.</description>
    </wizard>
    <primaryWizard id="org.goalpost.ui.editor.newModel"/>
  </extension>
  <extension point="org.eclipse.ui.importWizards">
    <category id="org.goalpost" name="Goalpost"/>
    <wizard id="org.goalpost.ui.editor.importModel" name="Model from Another Format" category="org.goalpost"
        icon="platform:/plugin/org.goalpost.ui/icons/model.svg" class="org.goalpost.ui.editor.wizard.ImportWizard">
      <description>Turn another program's file into a model.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.exportWizards">
    <category id="org.goalpost" name="Goalpost"/>
    <wizard id="org.goalpost.ui.editor.exportModel" name="Model in Another Format" category="org.goalpost"
        icon="platform:/plugin/org.goalpost.ui/icons/model.svg" class="org.goalpost.ui.editor.wizard.ExportWizard">
      <description>Write a model for another program, or as a picture.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.goalpost.ui.perspective">
      <newWizardShortcut id="org.goalpost.ui.editor.newModel"/>
    </perspectiveExtension>
  </extension>
</plugin>
