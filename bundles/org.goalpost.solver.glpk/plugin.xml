<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.goalpost.core.solvers">
    <solver id="glpk" name="GLPK" class="org.goalpost.solver.glpk.GlpkSolver"
        description="Linear and integer programs; quick on small ones, slow on hard ones."/>
  </extension>
</plugin>
