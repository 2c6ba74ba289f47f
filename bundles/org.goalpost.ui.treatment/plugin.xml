<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.goalpost.ui.results.pages">
    <page id="treatment" name="Plan" class="org.goalpost.ui.treatment.PlanPage"/>
  </extension>
</plugin>
