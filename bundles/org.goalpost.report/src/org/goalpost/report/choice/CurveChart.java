package org.goalpost.report.choice;

import org.goalpost.report.chart.Legend;
import org.goalpost.report.chart.Picture;
import org.goalpost.report.chart.Surface;

/** A curve for each alternative, with their names below. */
interface CurveChart extends Picture.Drawing {
  Legend legend();

  @Override
  default int leastHeight(Surface ruler) {
    return 140 + (int) legend().height(leastWidth(ruler), ruler);
  }

  @Override
  default int height(int width, Surface ruler) {
    return Math.max(leastHeight(ruler), 340);
  }
}
