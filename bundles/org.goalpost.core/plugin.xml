<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="solvers" name="Solvers" schema="schema/solvers.exsd"/>
  <extension-point id="methods" name="Methods" schema="schema/methods.exsd"/>
  <extension-point id="formats" name="File formats" schema="schema/formats.exsd"/>
</plugin>
