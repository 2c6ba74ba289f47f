<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.goalpost.model.domains">
    <domain id="supplychain" name="Supply chain" model="SupplyChain" template="template.goal"
        class="org.goalpost.domain.supplychain.SupplyChainDomain"
        description="Which sites to open and what to ship, when demand, prices or suppliers are uncertain."/>
  </extension>
  <extension point="org.goalpost.core.formats">
    <format id="orlib-cap" name="OR-Library warehouse location"
        class="org.goalpost.domain.supplychain.WarehouseImporter"
        description="A capacitated warehouse location problem of Beasley's OR-Library, as a supply chain."/>
  </extension>
</plugin>
