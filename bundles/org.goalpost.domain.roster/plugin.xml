<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.goalpost.model.domains">
    <domain id="roster" name="Roster" model="Roster" template="template.goal"
        class="org.goalpost.domain.roster.RosterDomain"
        description="Who works which shift on which day, within a ward's rules and as fairly as can be."/>
  </extension>
  <extension point="org.goalpost.core.formats">
    <format id="nrp" name="Nurse rostering benchmark"
        class="org.goalpost.domain.roster.NrpImporter"
        description="A shift scheduling instance of Curtois and Qu, as a roster."/>
  </extension>
</plugin>
