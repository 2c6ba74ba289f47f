<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.goalpost.core.methods">
    <dialogue id="stem" name="STEM"
        class="org.goalpost.method.interactive.Stem"
        description="Proposes the plan nearest the ideal; you say which objective may give, and how far."/>
    <dialogue id="swt" name="Surrogate worth trade-off"
        class="org.goalpost.method.interactive.Swt"
        description="Shows what each gain costs; you score the trades, until none is worth making."/>
    <dialogue id="nimbus" name="NIMBUS"
        class="org.goalpost.method.interactive.Nimbus"
        description="You say what should improve, stay or give; up to four new plans follow."/>
  </extension>
</plugin>
