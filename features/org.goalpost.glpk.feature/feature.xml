<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.goalpost.glpk.feature" label="Goalpost GLPK Solver" version="0.1.0.qualifier" provider-name="Goalpost">
  <description>Solves with GLPK, through GLPK for Java.</description>
  <license url="https://www.gnu.org/licenses/gpl-3.0.html">GLPK for Java, which this feature embeds when the build machine has it, is under the GNU General Public License, version 3 or later.</license>
  <plugin id="org.goalpost.solver.glpk" version="0.0.0"/>
</feature>
