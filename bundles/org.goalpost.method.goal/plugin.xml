<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.goalpost.core.methods">
    <method id="lexicographic" name="Lexicographic"
        class="org.goalpost.method.goal.LexicographicMethod"
        description="Meets the goals one priority at a time; with no goals, the objectives in order."/>
    <method id="weighted" name="Weighted sum"
        class="org.goalpost.method.goal.WeightedMethod"
        description="Minimises the sum of all penalties; with no goals, a weighted sum of the objectives."/>
    <method id="chebyshev" name="Chebyshev (minimax)"
        class="org.goalpost.method.goal.ChebyshevMethod"
        description="Minimises the largest penalty, so that no goal is missed by far more than another."/>
    <method id="extended" name="Extended"
        class="org.goalpost.method.goal.ExtendedMethod"
        description="Blends the largest penalty with the sum of all penalties."/>
    <method id="fuzzy" name="Fuzzy goals"
        class="org.goalpost.method.goal.FuzzyMethod"
        description="Raises the least membership among the goals that have a tolerance."/>
    <method id="meta" name="Meta-goals"
        class="org.goalpost.method.goal.MetaMethod"
        description="Sets targets on the sum of the penalties, the largest one, and the share of goals unmet."/>
    <method id="attainment" name="Goal attainment"
        class="org.goalpost.method.goal.AttainmentMethod"
        description="Misses or beats a target for each objective, in proportions that you give."/>
    <method id="balance" name="Balance point"
        class="org.goalpost.method.goal.BalanceMethod"
        description="Steps back from the ideal point in a given direction until a plan is possible."/>
    <method id="ratio" name="Greatest ratio" class="org.goalpost.method.goal.RatioMethod"
        description="Finds the most gain for each unit of risk, such as the greatest Sharpe ratio."/>
    <method id="replica" name="Replica"
        class="org.goalpost.method.goal.ReplicaMethod"
        description="Blends the best plan with a scaled copy of one that has proved itself."/>
    <method id="evaluate" name="Evaluate today's plan"
        class="org.goalpost.method.goal.EvaluateMethod"
        description="Judges the plan that the model states with 'current', and names the rules that it breaks."/>
  </extension>
</plugin>
