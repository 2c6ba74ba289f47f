package org.goalpost.ui.treatment;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.goalpost.core.result.Result;
import org.goalpost.report.treatment.TreatmentIllustrator;
import org.goalpost.ui.results.ResultPage;

/** The tab in which a plan's dwell times are dragged. */
public final class PlanPage implements ResultPage {
  @Override
  public boolean suits(Result result) {
    return TreatmentIllustrator.suits(result);
  }

  @Override
  public Control create(Composite parent) {
    var scroller = new ScrolledComposite(parent, SWT.H_SCROLL | SWT.V_SCROLL);
    scroller.setContent(new PlanBoard(scroller));
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setMinSize(400, 380);
    return scroller;
  }
}
