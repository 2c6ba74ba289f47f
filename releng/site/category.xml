<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="goalpost" label="Goalpost"/>
  <feature id="org.goalpost.feature"><category name="goalpost"/></feature>
  <feature id="org.goalpost.glpk.feature"><category name="goalpost"/></feature>
  <feature id="org.goalpost.sirius.feature"><category name="goalpost"/></feature>
</site>
