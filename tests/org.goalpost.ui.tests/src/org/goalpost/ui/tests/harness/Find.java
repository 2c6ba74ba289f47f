package org.goalpost.ui.tests.harness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Item;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swt.widgets.Widget;

/** Finds and reads what a user can see: visible controls, and their tabs, tools and tree items. */
public final class Find {
  private Find() {}

  /** Everything of a type under a control now, in the order of creation. */
  public static <T> List<T> all(Control root, Class<T> type) {
    return walk(root).filter(type::isInstance).map(type::cast).toList();
  }

  /** Waits for the first of a type that passes a test. */
  public static <T> T one(Control root, Class<T> type, Predicate<T> test) {
    return Wait.value(
        "such a " + type.getSimpleName(), () -> all(root, type).stream().filter(test).findFirst());
  }

  /** Waits for the first of a type. */
  public static <T> T one(Control root, Class<T> type) {
    return one(root, type, any -> true);
  }

  /** Waits for the one with this text. */
  public static <T extends Widget> T named(Control root, Class<T> type, String text) {
    return Wait.value(
        "a " + type.getSimpleName() + " '" + text + "'",
        () -> all(root, type).stream().filter(widget -> text(widget).equals(text)).findFirst());
  }

  /** Waits for a label, and gives the next control of a type. */
  public static <T> T after(Control root, String label, Class<T> type) {
    Label found = named(root, Label.class, label);
    return walk(root)
        .dropWhile(widget -> widget != found)
        .skip(1)
        .filter(type::isInstance)
        .map(type::cast)
        .findFirst()
        .orElseThrow();
  }

  /** The open window or dialog whose title begins so. */
  public static Optional<Shell> shell(String title) {
    return Arrays.stream(Display.getCurrent().getShells())
        .filter(shell -> shell.isVisible() && shell.getText().startsWith(title))
        .findFirst();
  }

  /** All the text under a control, a line for each widget. */
  public static String texts(Control root) {
    return String.join("\n", walk(root).map(Find::text).filter(text -> !text.isEmpty()).toList());
  }

  /** The text of a widget, without mnemonic or shortcut. */
  public static String text(Widget widget) {
    if (widget instanceof Text field) {
      return field.getText();
    } else if (widget instanceof StyledText field) {
      return field.getText();
    } else if (widget instanceof Combo combo) {
      return combo.getText();
    } else if (widget instanceof Link link) {
      return link.getText().replaceAll("</?a[^>]*>", "");
    } else if (widget instanceof CLabel label) {
      return String.valueOf(label.getText());
    } else if (widget instanceof Label label) {
      return LegacyActionTools.removeMnemonics(label.getText());
    } else if (widget instanceof Button button) {
      return LegacyActionTools.removeMnemonics(button.getText());
    } else if (widget instanceof Item item) {
      return LegacyActionTools.removeMnemonics(item.getText()).replaceAll("\t.*", "");
    }
    return "";
  }

  /** The cells of a table, its headings first. */
  public static List<List<String>> cells(Table table) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(Arrays.stream(table.getColumns()).map(Item::getText).toList());
    for (int row = 0; row < table.getItemCount(); row++) {
      rows.add(
          IntStream.range(0, table.getColumnCount())
              .mapToObj(table.getItem(row)::getText)
              .toList());
    }
    return rows;
  }

  /** The items of a menu, filled as it is when it drops down. */
  public static List<MenuItem> items(Menu menu) {
    menu.notifyListeners(SWT.Show, new Event());
    return Arrays.stream(menu.getItems())
        .filter(item -> (item.getStyle() & SWT.SEPARATOR) == 0)
        .toList();
  }

  private static Stream<Widget> walk(Widget widget) {
    if (widget.isDisposed() || widget instanceof Control control && !control.isVisible()) {
      return Stream.empty();
    }
    List<Widget> parts = new ArrayList<>();
    if (widget instanceof ToolBar bar) {
      parts.addAll(List.of(bar.getItems()));
    } else if (widget instanceof CTabFolder folder) {
      parts.addAll(List.of(folder.getItems()));
    } else if (widget instanceof Tree tree) {
      parts.addAll(List.of(tree.getItems()));
    } else if (widget instanceof TreeItem item && item.getExpanded()) {
      parts.addAll(List.of(item.getItems()));
    }
    if (widget instanceof Composite composite) {
      parts.addAll(List.of(composite.getChildren()));
    }
    return Stream.concat(Stream.of(widget), parts.stream().flatMap(Find::walk));
  }
}
