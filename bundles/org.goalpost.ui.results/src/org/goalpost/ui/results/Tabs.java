package org.goalpost.ui.results;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.goalpost.report.chart.Picture;
import org.goalpost.report.sheet.Sheet;
import org.goalpost.ui.Widgets;
import org.jspecify.annotations.Nullable;

/** Tabs whose contents are replaced as the selection moves. Only the one in front is filled. */
final class Tabs {
  /** What a tab holds. */
  sealed interface Content {
    record Rows(Sheet sheet) implements Content {}

    record Drawn(Picture picture) implements Content {}

    record Words(String text) implements Content {}

    record Page(ResultPage page) implements Content {}
  }

  private final CTabFolder folder;
  private Map<String, Content> contents = Map.of();

  /** The title that the user last chose; the first tab stands in while there is no such tab. */
  private String wanted = "";

  /** Removing the tab in front selects another, as if the user had. */
  private boolean updating;

  Tabs(Composite parent) {
    folder = new CTabFolder(parent, SWT.BOTTOM);
    folder.addListener(
        SWT.Selection,
        event -> {
          if (!updating) {
            choose((String) event.item.getData());
          }
        });
  }

  Control control() {
    return folder;
  }

  boolean isEmpty() {
    return contents.isEmpty();
  }

  void show(Map<String, Content> next) {
    updating = true;
    // Whole titles, and a list of those that do not fit. A theme resets this, so it is set each
    // time.
    folder.setMinimumCharacters(24);
    List<String> titles = List.copyOf(next.keySet());
    for (CTabItem tab : folder.getItems()) {
      if (!sameKind(contents.get(tab.getData()), next.get(tab.getData()))) {
        remove(tab);
      }
    }
    contents = next;
    for (int i = 0; i < titles.size(); i++) {
      if (i >= folder.getItemCount() || !folder.getItem(i).getData().equals(titles.get(i))) {
        CTabItem tab = new CTabItem(folder, SWT.NONE, i);
        tab.setText(Widgets.literal(titles.get(i)));
        tab.setData(titles.get(i));
      }
    }
    while (folder.getItemCount() > titles.size()) {
      remove(folder.getItem(titles.size()));
    }
    updating = false;
    choose(wanted);
  }

  void choose(String title) {
    wanted = title;
    if (folder.getItemCount() > 0) {
      CTabItem tab = folder.getItem(Math.max(0, List.copyOf(contents.keySet()).indexOf(title)));
      fill(tab, Objects.requireNonNull(contents.get(tab.getData())));
      folder.setSelection(tab);
    }
  }

  private void fill(CTabItem tab, Content content) {
    if (tab.getControl() == null) {
      tab.setControl(create(content));
    }
    Control control = tab.getControl();
    if (content instanceof Content.Rows rows) {
      SheetTable.of(control).orElseThrow().show(rows.sheet());
    } else if (content instanceof Content.Drawn drawn) {
      ((PictureCanvas) control).show(drawn.picture());
    } else if (content instanceof Content.Words words) {
      ((StyledText) control).setText(words.text());
    }
  }

  private Control create(Content content) {
    if (content instanceof Content.Rows) {
      return new SheetTable(folder).control();
    } else if (content instanceof Content.Drawn) {
      return new PictureCanvas(folder);
    } else if (content instanceof Content.Page page) {
      return page.page().create(folder);
    }
    StyledText text = new StyledText(folder, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    text.setMargins(8, 8, 8, 8);
    text.setAlwaysShowScrollBars(false);
    return text;
  }

  private static boolean sameKind(@Nullable Content one, @Nullable Content other) {
    return one != null && other != null && one.getClass() == other.getClass();
  }

  private static void remove(CTabItem tab) {
    Control control = tab.getControl();
    tab.dispose();
    if (control != null) {
      control.dispose();
    }
  }
}
