<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.goalpost.core.solvers">
    <solver id="ojalgo" name="ojAlgo" class="org.example.ojalgo.OjAlgoSolver"
        description="Linear and integer programs in pure Java; for small models."/>
  </extension>
</plugin>
