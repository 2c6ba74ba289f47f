<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.goalpost.core.methods">
    <method id="front" name="Front of trade-offs" class="org.goalpost.method.front.FrontMethod"
        description="The solutions that no other beats in every objective: all of them, or an even sample."/>
    <method id="payoff" name="Pay-off table" class="org.goalpost.method.front.PayoffMethod"
        description="Each objective at its best, and what that costs the others."/>
  </extension>
</plugin>
