<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.goalpost.model.domains">
    <domain id="benchmark" name="Benchmark" model="BenchmarkModel" template="template.goal"
        class="org.goalpost.domain.benchmark.BenchmarkDomain"
        description="A DTLZ or WFG test problem, for trying and comparing evolutionary methods."/>
  </extension>
</plugin>
