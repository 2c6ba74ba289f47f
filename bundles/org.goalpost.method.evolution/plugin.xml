<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.goalpost.core.methods">
    <method id="hype" name="HypE" nonlinear="true" class="org.goalpost.method.evolution.HypeMethod"
        description="Evolves trade-offs by hypervolume, for many objectives and nonlinear models. Proves nothing."/>
    <method id="sibea" name="SIBEA" nonlinear="true" class="org.goalpost.method.evolution.SibeaMethod"
        description="Evolves trade-offs by hypervolume on a few objectives that stand for all. Proves nothing."/>
    <method id="nsga2" name="NSGA-II" nonlinear="true" class="org.goalpost.method.evolution.LibraryMethod$Nsga2"
        description="Evolves trade-offs by dominance and crowding, best for two or three objectives. Proves nothing."/>
    <method id="spea2" name="SPEA2" nonlinear="true" class="org.goalpost.method.evolution.LibraryMethod$Spea2"
        description="Evolves trade-offs by strength of dominance and distance to neighbours. Proves nothing."/>
    <method id="ibea" name="IBEA" nonlinear="true" class="org.goalpost.method.evolution.LibraryMethod$Ibea"
        description="Evolves trade-offs by the additive epsilon indicator. Proves nothing."/>
  </extension>
</plugin>
