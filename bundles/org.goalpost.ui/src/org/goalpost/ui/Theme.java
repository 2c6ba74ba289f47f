package org.goalpost.ui;

import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.css.swt.theme.ITheme;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;
import org.osgi.service.event.EventHandler;

/** The colours of whatever Goalpost draws itself. Ask at each paint: the theme can change. */
public enum Theme {
  /** The ground of a drawing. */
  BACKGROUND(0xffffff, 0x1e1f22),
  /** A box or a strip on that ground. */
  SURFACE(0xf1f4f8, 0x2f3237),
  TEXT(0x1d2530, 0xe3e6ea),
  /** Text and lines of second rank. */
  MUTED(0x5d6875, 0xa0a8b3),
  /** Rules, and what is greyed out. */
  GRID(0xdde2e8, 0x41454c),
  /** Data. */
  ACCENT(0x1f6fc4, 0x62aaf5),
  /** The chosen solution or element. */
  SELECTED(0xd95f02, 0xffa14a),
  GOOD(0x1c7c45, 0x5cc98a),
  WARNING(0x946200, 0xe8c05a),
  BAD(0xc22f2f, 0xff7f78);

  private final int light;
  private final int dark;

  Theme(int light, int dark) {
    this.light = light;
    this.dark = dark;
  }

  /** The colour in the present theme. It needs no disposal. */
  public Color color() {
    int rgb = isDark() ? dark : light;
    return new Color(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
  }

  /** Whether text is light on a dark ground. */
  public static boolean isDark() {
    IThemeEngine engine = PlatformUI.getWorkbench().getService(IThemeEngine.class);
    ITheme theme = engine == null ? null : engine.getActiveTheme();
    return theme == null ? Display.isSystemDarkTheme() : theme.getId().contains("dark");
  }

  /** Runs an action after each change of theme, for as long as the widget lives. */
  public static void onChange(Widget owner, Runnable action) {
    IEventBroker broker = PlatformUI.getWorkbench().getService(IEventBroker.class);
    EventHandler handler =
        event ->
            UiThread.later(
                () -> {
                  if (!owner.isDisposed()) {
                    action.run();
                  }
                });
    broker.subscribe(IThemeEngine.Events.THEME_CHANGED, handler);
    owner.addDisposeListener(event -> broker.unsubscribe(handler));
  }

  /** Stops the workbench's style sheet from painting over the colours that a widget is given. */
  public static void keepColors(Widget widget) {
    widget.setData("org.eclipse.e4.ui.css.disabled", Boolean.TRUE);
  }
}
