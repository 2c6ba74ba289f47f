<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application visible="false">
      <run class="org.goalpost.cli.Application"/>
    </application>
  </extension>
</plugin>
