<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.goalpost.ui.product.Application"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Goalpost" application="org.goalpost.ui.application">
      <property name="appName" value="Goalpost"/>
      <property name="windowImages" value="icons/goalpost.svg"/>
      <property name="aboutImage" value="icons/goalpost.svg"/>
      <property name="aboutText" value="Goalpost&#10;&#10;A workbench for decisions with several conflicting goals.&#10;&#10;Made available under the Eclipse Public License 2.0.&#10;Installation Details lists the parts that it is built from."/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.goalpost.ui.perspective" name="Goalpost" icon="icons/model.svg"
        class="org.goalpost.ui.product.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.goalpost.ui.perspective">
      <hiddenToolBarItem id="org.eclipse.ui.edit.text.gotoLastEditPosition"/>
      <hiddenToolBarItem id="org.eclipse.ui.edit.text.gotoNextEditPosition"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.goalpost.ui.views" name="Goalpost"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.goalpost.ui.commands" name="Goalpost"/>
    <command id="org.goalpost.ui.openFile" name="Open File..." categoryId="org.goalpost.ui.commands"
        description="Open a model or a result from any folder"
        defaultHandler="org.goalpost.ui.product.OpenFileHandler"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=new.ext">
      <command commandId="org.goalpost.ui.openFile" mnemonic="O"/>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.goalpost.ui.product" name="In Goalpost" parentId="org.eclipse.ui.contexts.window"/>
  </extension>

  <!-- What the platform offers to programmers. It stays if Goalpost is installed in their Eclipse. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.goalpost.ui.programming" name="Programming">
      <enabledWhen><not><systemTest property="eclipse.product" value="org.goalpost.ui.product"/></not></enabledWhen>
    </activity>
    <activityPatternBinding activityId="org.goalpost.ui.programming"
        pattern="org\.eclipse\.debug\.ui/.*(Memory|Expression|Debug|Module|Variable|Register|Breakpoint)View"/>
    <activityPatternBinding activityId="org.goalpost.ui.programming"
        pattern="org\.eclipse\.debug\.ui/.*([Bb]reakpoint|DebugPerspective|[Aa]ctionSet|\.debug\.submenu|\.profile\.submenu|contextualLaunch\.(debug|profile)).*"/>
    <activityPatternBinding activityId="org.goalpost.ui.programming"
        pattern="org\.eclipse\.debug\.ui/.*\.commands\.(?!Terminate$).*"/>
    <activityPatternBinding activityId="org.goalpost.ui.programming"
        pattern="org\.eclipse\.debug\.ui/.*(PreferencePage|\.LaunchConfigurations|defaultLaunchConfigurations)"/>
    <activityPatternBinding activityId="org.goalpost.ui.programming"
        pattern="org\.eclipse\.debug\.core/.*GroupLaunchConfigurationType"/>
    <activityPatternBinding activityId="org.goalpost.ui.programming"
        pattern="org\.eclipse\.team\.ui/(?!.*(History|[cC]ompareWith|replaceWith)).*"/>
    <activityPatternBinding activityId="org.goalpost.ui.programming"
        pattern="org\.eclipse\.team\.ui/.*showLocalHistory"/>
    <activityPatternBinding activityId="org.goalpost.ui.programming"
        pattern="org\.eclipse\.compare/.*(PreferencePage|[pP]atch).*"/>
    <activityPatternBinding activityId="org.goalpost.ui.programming"
        pattern="org\.eclipse\.ltk\.ui\.refactoring/.*(property\.page|[sS]cript|[hH]istory).*"/>
    <activityPatternBinding activityId="org.goalpost.ui.programming"
        pattern="org\.eclipse\.ui\.ide/.*(openFiles|openLocalFile|importer|projectConfigure|TaskList|AllMarkersView|BuildOrder|natures|project\.reference|Startup\.Workspaces|LinkHandlers|\.project\.(build|clean|rebuild)).*"/>
    <activityPatternBinding activityId="org.goalpost.ui.programming"
        pattern="org\.eclipse\.(ui\.ide\.application|help\.ui)/.*"/>
    <activityPatternBinding activityId="org.goalpost.ui.programming"
        pattern="org\.eclipse\.ui\.editors/.*(UntitledTextFileWizard|Spelling|QuickDiff)"/>
  </extension>
</plugin>
