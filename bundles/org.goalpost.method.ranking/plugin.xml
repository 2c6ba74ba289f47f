<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.goalpost.core.methods">
    <method id="rank" name="Ranking by goals"
        class="org.goalpost.method.ranking.RankMethod"
        description="Ranks the alternatives of a choice by their misses, and shows how firm the winner is."/>
    <method id="dea" name="Data envelopment analysis"
        class="org.goalpost.method.ranking.DeaMethod"
        description="Scores each alternative of a choice against the best practice of the others."/>
    <method id="maximin" name="Maximin common weights"
        class="org.goalpost.method.ranking.MaximinMethod"
        description="Ranks a choice by the weights kindest to its worst alternative, and warns of their faults."/>
    <dialogue id="tradeoff" name="Trade-offs under risk"
        class="org.goalpost.method.ranking.risk.TradeoffDialogue"
        description="For a choice with uncertain values: you say what to improve, and what to give up first."/>
  </extension>
</plugin>
