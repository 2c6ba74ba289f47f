<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="domains" name="Kinds of model" schema="schema/domains.exsd"/>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:goalpost:benchmark:1" class="org.goalpost.model.benchmark.BenchmarkPackage"
        genModel="model/goalpost.genmodel"/>
    <package uri="urn:goalpost:choice:1" class="org.goalpost.model.choice.ChoicePackage"
        genModel="model/goalpost.genmodel"/>
    <package uri="urn:goalpost:core:1" class="org.goalpost.model.core.CorePackage"
        genModel="model/goalpost.genmodel"/>
    <package uri="urn:goalpost:roster:1" class="org.goalpost.model.roster.RosterPackage"
        genModel="model/goalpost.genmodel"/>
    <package uri="urn:goalpost:portfolio:1" class="org.goalpost.model.portfolio.PortfolioPackage"
        genModel="model/goalpost.genmodel"/>
    <package uri="urn:goalpost:reinsurance:1" class="org.goalpost.model.reinsurance.ReinsurancePackage"
        genModel="model/goalpost.genmodel"/>
    <package uri="urn:goalpost:supplychain:1" class="org.goalpost.model.supplychain.SupplyChainPackage"
        genModel="model/goalpost.genmodel"/>
    <package uri="urn:goalpost:treatment:1" class="org.goalpost.model.treatment.TreatmentPackage"
        genModel="model/goalpost.genmodel"/>
  </extension>
</plugin>
