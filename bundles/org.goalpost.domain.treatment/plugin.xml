<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.goalpost.model.domains">
    <domain id="treatment" name="Treatment plan" model="Treatment" template="template.goal"
        class="org.goalpost.domain.treatment.TreatmentDomain"
        description="Dwell times for HDR brachytherapy that cover a target and spare organs. Not a medical device."/>
  </extension>
  <extension point="org.goalpost.core.formats">
    <format id="dicom" name="DICOM brachytherapy plan"
        class="org.goalpost.domain.treatment.dicom.DicomImporter"
        description="An RTPLAN with the RTSTRUCT beside it, as a treatment. Not a medical device."/>
  </extension>
</plugin>
