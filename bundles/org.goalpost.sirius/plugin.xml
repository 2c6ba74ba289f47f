<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.sirius.componentization">
    <component id="org.goalpost.sirius" name="Goalpost" class="org.goalpost.sirius.Registration"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="goal" class="org.goalpost.sirius.TextResource$Parser"/>
  </extension>
  <extension point="org.eclipse.emf.edit.itemProviderAdapterFactories">
    <factory uri="urn:goalpost:core:1" class="org.goalpost.sirius.Items" supportedTypes="
        org.eclipse.emf.edit.provider.IEditingDomainItemProvider
        org.eclipse.emf.edit.provider.IStructuredItemContentProvider
        org.eclipse.emf.edit.provider.ITreeItemContentProvider
        org.eclipse.emf.edit.provider.IItemLabelProvider
        org.eclipse.emf.edit.provider.IItemPropertySource"/>
    <factory uri="urn:goalpost:supplychain:1" class="org.goalpost.sirius.Items" supportedTypes="
        org.eclipse.emf.edit.provider.IEditingDomainItemProvider
        org.eclipse.emf.edit.provider.IStructuredItemContentProvider
        org.eclipse.emf.edit.provider.ITreeItemContentProvider
        org.eclipse.emf.edit.provider.IItemLabelProvider
        org.eclipse.emf.edit.provider.IItemPropertySource"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.goalpost.sirius.open" name="Open in Sirius" categoryId="org.goalpost.ui.commands"
        description="Edit a supply chain as a Sirius diagram"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.goalpost.sirius.canOpen">
      <and>
        <with variable="org.eclipse.core.runtime.Platform">
          <test property="org.eclipse.core.runtime.isBundleInstalled" args="org.eclipse.sirius.diagram.ui"/>
        </with>
        <with variable="selection">
          <count value="1"/>
          <iterate>
            <adapt type="org.eclipse.core.resources.IFile">
              <test property="org.eclipse.core.resources.extension" value="goal"/>
            </adapt>
          </iterate>
        </with>
      </and>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.goalpost.sirius.open" class="org.goalpost.sirius.OpenInSirius">
      <activeWhen><reference definitionId="org.goalpost.sirius.canOpen"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.eclipse.ui.navigator.ProjectExplorer#PopupMenu?after=group.openWith">
      <command commandId="org.goalpost.sirius.open">
        <visibleWhen checkEnabled="false"><reference definitionId="org.goalpost.sirius.canOpen"/></visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>
