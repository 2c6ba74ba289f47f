<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.goalpost.core.formats">
    <format id="svg" name="SVG picture" class="org.goalpost.diagram.SvgFormat"
        description="The model's diagram: its network, or its goals and what they depend on."/>
  </extension>
  <extension point="org.goalpost.report.illustrators">
    <illustrator id="diagram" class="org.goalpost.diagram.DiagramIllustrator"/>
  </extension>
</plugin>
