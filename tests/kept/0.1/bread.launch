<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<launchConfiguration type="org.goalpost.ui.launch.solve">
    <listAttribute key="org.eclipse.debug.core.MAPPED_RESOURCE_PATHS">
        <listEntry value="/Test/bread.goal"/>
    </listAttribute>
    <listAttribute key="org.eclipse.debug.core.MAPPED_RESOURCE_TYPES">
        <listEntry value="1"/>
    </listAttribute>
    <intAttribute key="org.goalpost.format" value="1"/>
    <stringAttribute key="org.goalpost.method" value="lexicographic"/>
    <stringAttribute key="org.goalpost.model" value="/Test/bread.goal"/>
    <mapAttribute key="org.goalpost.options">
        <mapEntry key="improve" value="false"/>
    </mapAttribute>
    <stringAttribute key="org.goalpost.params" value="order = cost,badYear"/>
    <stringAttribute key="org.goalpost.seed" value="7"/>
    <stringAttribute key="org.goalpost.solver" value="scip"/>
    <stringAttribute key="org.goalpost.sweep" value=""/>
    <stringAttribute key="org.goalpost.threads" value="1"/>
    <stringAttribute key="org.goalpost.timeLimit" value="600"/>
    <stringAttribute key="org.goalpost.where" value="badYear &lt;= 1200"/>
</launchConfiguration>
