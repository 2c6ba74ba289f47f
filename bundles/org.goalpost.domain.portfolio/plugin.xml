<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.goalpost.model.domains">
    <domain id="portfolio" name="Portfolio" model="Portfolio" template="template.goal"
        class="org.goalpost.domain.portfolio.PortfolioDomain"
        description="How to spread capital over assets, under a mandate with several aims."/>
    <domain id="reinsurance" name="Reinsurance" model="Reinsurance" template="reinsurance.goal"
        class="org.goalpost.domain.portfolio.reinsurance.ReinsuranceDomain"
        description="How much of each claim to keep, under a premium principle and a budget."/>
  </extension>
  <extension point="org.goalpost.core.formats">
    <format id="orlib-port" name="OR-Library portfolio"
        class="org.goalpost.domain.portfolio.orlib.PortfolioImporter"
        description="The means and correlations of a problem in Beasley's OR-Library, as a portfolio."/>
    <format id="orlib-indtrack" name="OR-Library index tracking"
        class="org.goalpost.domain.portfolio.orlib.TrackerImporter"
        description="The weekly prices of a problem in Beasley's OR-Library, as a portfolio that tracks their index."/>
  </extension>
</plugin>
