package org.goalpost.ui.product;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.goalpost.ui.Theme;

/**
 * Completes a change from dark to light. The platform gives each widget the system's colours before
 * GTK has turned light, which would leave pale text on a pale ground until a restart.
 */
final class ThemeChange {
  private boolean dark = Theme.isDark();

  private ThemeChange() {}

  static void follow(Display display) {
    ThemeChange change = new ThemeChange();
    display.addListener(SWT.Settings, event -> change.complete(display));
  }

  private void complete(Display display) {
    boolean wasDark = dark;
    dark = isPale(display.getSystemColor(SWT.COLOR_WIDGET_FOREGROUND));
    if (wasDark && !dark && !Theme.isDark()) {
      for (Shell shell : display.getShells()) {
        reset(shell);
        shell.reskin(SWT.ALL);
      }
    }
  }

  private static void reset(Control control) {
    // Editors take their colours from the preferences, which have changed already.
    if (!Theme.keepsColors(control) && !(control instanceof StyledText)) {
      // A control ignores null unless it has been given a colour of its own.
      control.setForeground(Theme.TEXT.color());
      control.setForeground(null);
      control.setBackground(Theme.BACKGROUND.color());
      control.setBackground(null);
      if (control instanceof Link link) {
        link.setLinkForeground(null);
      }
    }
    if (control instanceof Composite composite) {
      for (Control child : composite.getChildren()) {
        reset(child);
      }
    }
  }

  private static boolean isPale(Color colour) {
    return colour.getRed() + colour.getGreen() + colour.getBlue() > 3 * 128;
  }
}
