<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.goalpost.core.solvers">
    <solver id="highs" name="HiGHS" class="org.goalpost.solver.ortools.HighsSolver"
        description="Linear and integer programs of any size; the best all-round choice."/>
    <solver id="glop" name="GLOP" class="org.goalpost.solver.ortools.GlopSolver"
        description="Linear programs without integer variables."/>
    <solver id="scip" name="SCIP" class="org.goalpost.solver.ortools.ScipSolver"
        description="Linear and integer programs; a second opinion on hard ones."/>
    <solver id="cpsat" name="CP-SAT" class="org.goalpost.solver.ortools.CpSatSolver"
        description="Programs whose variables are all integer, in exact arithmetic; uses several cores."/>
  </extension>
</plugin>
