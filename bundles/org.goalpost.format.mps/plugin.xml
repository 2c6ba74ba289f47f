<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.goalpost.core.formats">
    <format id="lp" name="LP file" class="org.goalpost.format.mps.LpFormat"
        description="A linear or integer program in CPLEX's LP format."/>
    <format id="mps" name="MPS file" class="org.goalpost.format.mps.MpsFormat"
        description="A linear or integer program in MPS format; read fixed or free, written free."/>
    <format id="mop" name="MOP file" class="org.goalpost.format.mps.MopFormat"
        description="An MPS file in which every N row is an objective."/>
  </extension>
</plugin>
