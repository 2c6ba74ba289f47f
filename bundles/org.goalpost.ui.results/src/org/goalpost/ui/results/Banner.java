package org.goalpost.ui.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IWorkbenchPartSite;
import org.goalpost.core.result.Result;
import org.goalpost.io.result.Verdict;
import org.goalpost.report.chart.Brushes;
import org.goalpost.ui.ShownResult;
import org.goalpost.ui.Theme;
import org.goalpost.ui.Views;
import org.goalpost.ui.Widgets;

/** The lines over the solutions: what is known of them, and what the user should be aware of. */
final class Banner {
  /** One statement, and perhaps a link that deals with it. */
  private record Line(String text, Theme colour, String link) {}

  private static final String SHOW_ALL = "Show all";
  private static final String NOTES = "Read";
  private static final String MODEL = "Open model";
  private static final int ONE_LINE = 76;

  private final Exploration exploration = Exploration.get();
  private final IWorkbenchPartSite site;
  private final Composite strip;
  private List<Line> lines = List.of();

  Banner(Composite parent, IWorkbenchPartSite site) {
    this.site = site;
    strip = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(strip);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(8, 5).spacing(10, 2).applyTo(strip);
    Theme.keepColors(strip);
    Theme.onChange(strip, this::paint);
  }

  void show(ShownResult shown) {
    List<Line> next = lines(shown);
    if (!next.equals(lines)) {
      lines = next;
      paint();
    }
  }

  private List<Line> lines(ShownResult shown) {
    Result result = shown.result();
    List<Line> all = new ArrayList<>();
    if (shown.activity().isPresent()) {
      all.add(new Line("Running " + shown.title() + ": " + shown.activity().get(), Theme.TEXT, ""));
    } else if (shown.failure().isEmpty() || !result.solutions().isEmpty()) {
      all.add(new Line(shown.title() + ": " + Verdict.of(result), Theme.TEXT, ""));
    }
    shown.failure().ifPresent(reason -> all.add(new Line(reason, Theme.BAD, "")));
    if (exploration.stale()) {
      boolean there = shown.model().exists();
      String change = there ? " or its data has changed since this run." : " is no longer there.";
      all.add(
          new Line(
              "Outdated: " + shown.model().getName() + change, Theme.WARNING, there ? MODEL : ""));
    }
    List<String> warnings = result.warnings();
    if (!warnings.isEmpty()) {
      String count = warnings.size() == 1 ? "Warning: " : warnings.size() + " warnings. First: ";
      all.add(new Line(brief(count + warnings.get(0), ONE_LINE), Theme.WARNING, NOTES));
    }
    if (result.solutions().isEmpty() && !result.notes().isEmpty()) {
      all.add(new Line(brief(String.join(" ", result.notes()), 2 * ONE_LINE), Theme.MUTED, NOTES));
    }
    if (!exploration.brushes().equals(Brushes.NONE)) {
      String kept = "The ranges marked in the charts keep %,d of %,d solutions.";
      int count = exploration.kept().cardinality();
      all.add(
          new Line(
              String.format(Locale.ROOT, kept, count, result.solutions().size()),
              Theme.ACCENT,
              SHOW_ALL));
    }
    return all;
  }

  private static String brief(String text, int most) {
    String line = text.replaceAll("\\s+", " ");
    int end = line.lastIndexOf(' ', most);
    return line.length() <= most ? line : line.substring(0, end < 0 ? most : end) + "…";
  }

  /** Reuses the widgets, since the first line changes several times a second during a run. */
  private void paint() {
    strip.setBackground(Theme.SURFACE.color());
    for (int row = strip.getChildren().length / 2; row < lines.size(); row++) {
      addRow();
    }
    Control[] cells = strip.getChildren();
    for (int i = 0; i < cells.length; i++) {
      if (i / 2 >= lines.size()) {
        cells[i].dispose();
        continue;
      }
      Line line = lines.get(i / 2);
      cells[i].setBackground(Theme.SURFACE.color());
      if (cells[i] instanceof Link link) {
        link.setText(line.link().isEmpty() ? "" : "<a>" + line.link() + "</a>");
        link.setLinkForeground(Theme.ACCENT.color());
      } else if (cells[i] instanceof Label label) {
        label.setText(Widgets.literal(line.text()));
        label.setForeground(line.colour().color());
      }
    }
    strip.getParent().layout(true, true);
  }

  private void addRow() {
    Label label = new Label(strip, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).hint(50, SWT.DEFAULT).applyTo(label);
    Link link = new Link(strip, SWT.NONE);
    GridDataFactory.fillDefaults().align(SWT.END, SWT.BEGINNING).applyTo(link);
    link.addListener(SWT.Selection, event -> follow(event.text));
    Theme.keepColors(label);
    Theme.keepColors(link);
  }

  private void follow(String link) {
    switch (link) {
      case SHOW_ALL -> exploration.brush(Brushes.NONE, false);
      case MODEL -> exploration.shown().ifPresent(shown -> Views.edit(shown.model(), 0));
      default -> {
        Views.reveal(Views.DETAILS);
        if (site.getPage().findView(Views.DETAILS) instanceof DetailsView details) {
          details.showNotes();
        }
      }
    }
  }
}
