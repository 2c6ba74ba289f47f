package org.goalpost.ui.results;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.result.Result;
import org.goalpost.report.chart.Cloud;
import org.goalpost.report.sheet.Sheet;
import org.goalpost.report.sheet.Sheets;
import org.goalpost.ui.ResultSelection;
import org.goalpost.ui.ShownResult;
import org.goalpost.ui.Views;
import org.goalpost.ui.WorkspaceFiles;

/** What a run is doing or has found, over the table of its solutions or of its conflict. */
@SuppressWarnings("NullAway.Init")
public final class SolutionsView extends ResultView {
  private Banner banner;
  private SheetTable table;
  private Cloud tabled = Cloud.EMPTY;
  private Sheet sheet = Sheet.EMPTY;

  @Override
  void createContent(Composite parent) {
    banner = new Banner(parent, getSite());
    table = new SheetTable(parent);
    filling(table.control());
    table.control().addListener(SWT.Selection, event -> pick());
    table
        .control()
        .addListener(SWT.DefaultSelection, event -> exploration.shown().ifPresent(this::open));
  }

  @Override
  String invitation() {
    return "Open a model and click Run to see its solutions here.\n\n"
        + "To choose a method or a solver, use Run > Run Configurations.";
  }

  @Override
  boolean warnsOfChange() {
    return false;
  }

  @Override
  Optional<String> refresh(ShownResult shown) {
    if (exploration.dragging()) {
      return Optional.empty();
    }
    banner.show(shown);
    Result result = shown.result();
    if (tabled != exploration.cloud()) {
      tabled = exploration.cloud();
      sheet =
          tabled.size() > 0
              ? Sheets.solutions(result, tabled.dimensions())
              : Sheets.conflict(result);
    }
    table.control().setVisible(sheet.rows() > 0);
    if (tabled.size() == 0) {
      table.show(sheet);
    } else {
      table.show(sheet, exploration.kept());
      table.select(ResultSelection.get().picked());
    }
    return Optional.empty();
  }

  @Override
  public void setFocus() {
    if (!table.control().setFocus()) {
      super.setFocus();
    }
  }

  /** The solution that was picked first stays the chosen one. */
  private void pick() {
    if (tabled == exploration.cloud() && tabled.size() > 0) {
      Set<Integer> selected = new LinkedHashSet<>(table.selection());
      List<Integer> picked = new ArrayList<>();
      ResultSelection.get().picked().stream().filter(selected::remove).forEach(picked::add);
      picked.addAll(selected);
      if (!picked.isEmpty()) {
        ResultSelection.get().pick(picked);
      }
    }
  }

  private void open(ShownResult shown) {
    if (tabled.size() > 0) {
      Views.reveal(Views.DETAILS);
    } else if (tabled == exploration.cloud() && !table.selection().isEmpty()) {
      SourceLocation place = shown.result().conflict().get(table.selection().get(0)).location();
      WorkspaceFiles.containing(place, shown.model())
          .ifPresent(file -> Views.edit(file, place.line()));
    }
  }
}
