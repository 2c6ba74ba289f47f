<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.goalpost.report.illustrators">
    <illustrator id="treatment" class="org.goalpost.report.treatment.TreatmentIllustrator"/>
  </extension>
</plugin>
