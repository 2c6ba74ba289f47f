<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.goalpost.model.domains">
    <domain id="choice" name="Choice" model="Choice" template="template.goal"
        class="org.goalpost.domain.choice.ChoiceDomain"
        description="A table of alternatives and criteria, to rank or to pick one from."/>
  </extension>
  <extension point="org.goalpost.core.formats">
    <format id="solutions" name="Solutions of a result"
        class="org.goalpost.domain.choice.SolutionsImporter"
        description="The solutions of a saved result, as a choice among them."/>
  </extension>
</plugin>
