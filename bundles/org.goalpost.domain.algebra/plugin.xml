<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.goalpost.model.domains">
    <domain id="algebra" name="Algebraic model" model="AlgebraicModel" template="template.goal"
        class="org.goalpost.domain.algebra.AlgebraDomain"
        description="Any decision, written as variables, constraints, objectives and goals."/>
  </extension>
</plugin>
