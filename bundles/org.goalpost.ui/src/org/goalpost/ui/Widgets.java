package org.goalpost.ui;

import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/** The small widgets that every page has. */
public final class Widgets {
  private Widgets() {}

  /** A user's text for a label, heading or tool tip, where an ampersand would mark a key. */
  public static String literal(String text) {
    return LegacyActionTools.escapeMnemonics(text);
  }

  /** A push button. */
  public static Button button(Composite parent, String text, Runnable action) {
    return WidgetFactory.button(SWT.PUSH).text(text).onSelect(event -> action.run()).create(parent);
  }

  /** An item of a menu. */
  public static MenuItem item(Menu menu, int style, String text, Runnable action) {
    MenuItem item = new MenuItem(menu, style);
    item.setText(text);
    item.addListener(SWT.Selection, event -> action.run());
    return item;
  }
}
