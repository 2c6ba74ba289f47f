package org.goalpost.domain.treatment;

import java.util.OptionalDouble;
import org.goalpost.dose.Setup;
import org.goalpost.model.core.Model;
import org.goalpost.model.domain.Domain;
import org.goalpost.model.domain.DomainContext;

/**
 * High dose rate brachytherapy, after Ruotsalainen et al. (2010): the dose at each sample is linear
 * in the dwell times, and coverage counts the samples that reach the prescription.
 */
public final class TreatmentDomain implements Domain {
  @Override
  public Reporting define(Model model, DomainContext context) {
    var reader = new SetupReader(model, context);
    Setup setup = reader.read();
    OptionalDouble search = reader.search();
    var doses = new Doses(setup, reader.positions(), reader.current(), context);
    new Vocabulary(setup, doses, context).define();
    return problem -> new TreatmentReporter(setup, doses, doses.thresholds(), search);
  }
}
