package org.goalpost.ui;

import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.css.swt.theme.ITheme;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;
import org.goalpost.report.chart.Ink;
import org.osgi.service.event.EventHandler;

/** The colours of whatever Goalpost draws itself. Ask at each paint: the theme can change. */
public enum Theme {
  BACKGROUND,
  SURFACE,
  TEXT,
  MUTED,
  GRID,
  ACCENT,
  SELECTED,
  GOOD,
  WARNING,
  BAD;

  private static final String UNSTYLED = "org.eclipse.e4.ui.css.disabled";

  /** The colour of the {@link Ink} of this name, in the present theme. It needs no disposal. */
  public Color color() {
    return color(Ink.valueOf(name()), isDark());
  }

  /** The colour of any ink. */
  public static Color color(Ink ink, boolean dark) {
    return color(ink.rgb(dark));
  }

  /** The colour {@code 0xRRGGBB}. */
  public static Color color(int rgb) {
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
    widget.setData(UNSTYLED, Boolean.TRUE);
  }

  /** Whether {@link #keepColors} was called for it. */
  public static boolean keepsColors(Widget widget) {
    return widget.getData(UNSTYLED) != null;
  }
}
