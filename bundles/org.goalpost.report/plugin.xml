<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="illustrators" name="Illustrators" schema="schema/illustrators.exsd"/>
  <extension point="org.goalpost.report.illustrators">
    <illustrator id="roster" class="org.goalpost.report.roster.RosterIllustrator"/>
    <illustrator id="portfolio" class="org.goalpost.report.portfolio.PortfolioIllustrator"/>
  </extension>
  <extension point="org.goalpost.report.illustrators">
    <illustrator id="choice" class="org.goalpost.report.choice.ChoiceIllustrator"/>
  </extension>
</plugin>
