<?xml version="1.0" encoding="UTF-8"?>
<!-- The steps of docs/tutorial.md. CheatSheetTest fails if their titles, models or rules differ. -->
<cheatsheet title="Tutorial">
  <intro>
    <description>In ten minutes you decide whether a bakery should open a second plant. Do each step yourself, or have it done for you.</description>
  </intro>
  <item title="Describe the network">
    <description>One summer in five is busy, and then the town bakery cannot keep up. This step writes <b>bread.goal</b> in the project Tutorial.<br/><br/><b>shortage 15</b> is the price of each unit not delivered. Harbour and Hill are candidates: Goalpost decides whether they open.</description>
    <action pluginId="org.goalpost.ui.tutorial" class="org.goalpost.ui.tutorial.Begin" translate=""
        param1="supply chain Bread&#10;&#10;scenarios summer { quiet 0.8, busy 0.2 }&#10;&#10;supplier Mill { cost 2 }&#10;plant Town { existing, capacity 100, cost 1 }&#10;plant Harbour { investment 250, capacity 80, cost 1 }&#10;plant Hill { investment 120, capacity 30, cost 1 }&#10;customer Shops { demand [90, 170] by summer, shortage 15 }&#10;&#10;link Mill -&gt; Town&#10;link Mill -&gt; Harbour&#10;link Mill -&gt; Hill&#10;link Town -&gt; Shops&#10;link Harbour -&gt; Shops&#10;link Hill -&gt; Shops&#10;&#10;minimize cost: mean(totalCost)&#10;"/>
  </item>
  <item title="Solve it">
    <description>Click <b>Run</b> in the tool bar.</description>
    <action pluginId="org.goalpost.ui.tutorial" class="org.goalpost.ui.tutorial.Solve" required="false"/>
    <onCompletion>On average it is cheapest to open nothing, at 486. But the tab Scenarios of the Details view shows that a busy summer then costs 1,350, five times a quiet one.</onCompletion>
  </item>
  <item title="Add a second aim">
    <description>Add a line at the end of the file, and click <b>Run</b>:<br/><br/><b>minimize badYear: worst(totalCost)</b></description>
    <action pluginId="org.goalpost.ui.tutorial" class="org.goalpost.ui.tutorial.Solve" required="false" translate=""
        param1="minimize badYear: worst(totalCost)&#10;"/>
    <onCompletion>No plan is best in both aims, so you get the trade-offs. Click a row of Solutions, or a point of the chart. Harbour costs 82 more on average, and saves 590 in a busy summer.</onCompletion>
  </item>
  <item title="Ask what if">
    <description>Choose <b>Run &gt; Run Configurations</b>. On the tab <b>What If</b>, give these constraints, and run:<br/><br/><b>cost &lt;= 500</b><br/><b>badYear &lt;= 1000</b></description>
    <action pluginId="org.goalpost.ui.tutorial" class="org.goalpost.ui.tutorial.Solve" required="false" translate=""
        param1="" param2="cost &lt;= 500&#10;badYear &lt;= 1000"/>
    <onCompletion>The rules cannot all be kept. The Solutions view tells which ones clash, and the Details view what would mend that: a busy summer's demand of 158.667 instead of 170.</onCompletion>
  </item>
  <item title="Turn the wishes into goals">
    <description>A goal may be missed, and its priority says which gives way first. Empty the constraints of What If again, add these lines to the file, and run:<br/><br/><b>goal safe: badYear &lt;= 1000 priority 1</b><br/><b>goal cheap: cost &lt;= 500 priority 2</b></description>
    <action pluginId="org.goalpost.ui.tutorial" class="org.goalpost.ui.tutorial.Solve" required="false" translate=""
        param1="goal safe: badYear &lt;= 1000 priority 1&#10;goal cheap: cost &lt;= 500 priority 2&#10;"/>
    <onCompletion>Harbour opens. The bars show that safe is met, and cheap is missed by 68. <b>Report</b> in the tool bar saves a page to pass on.</onCompletion>
  </item>
  <item title="Change it in the diagram">
    <description>Open the <b>Diagram</b> page below the editor. It shows which plants open and what flows, by scenario or on average.<br/><br/>Click Hill, then the tab <b>Properties</b> below, and set the capacity to 60. The text follows. Click <b>Run</b> again: now Hill opens.</description>
    <onCompletion>That is all. The project Examples has a model of each kind, and <b>File &gt; New &gt; Model</b> starts one of your own.</onCompletion>
  </item>
</cheatsheet>
