package org.goalpost.ui.tests.harness;

import com.sun.jna.NativeLong;
import com.sun.jna.platform.unix.X11;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swt.widgets.Widget;

/**
 * The mouse and the keyboard. Events go through the X server, so the workbench cannot tell them
 * from a user's. Keys have X's names: {@code Return}, {@code Delete}, {@code F2}, {@code a}.
 */
public final class Input {
  private static final X11.Display SERVER = X11.INSTANCE.XOpenDisplay(null);
  private static final NativeLong NOW = new NativeLong(0);
  private static long lastClick;

  private Input() {}

  /** Clicks the middle of a control, a tab, a tool, or a row of a table or a tree. */
  public static void click(Widget widget) {
    clickAt(middle(widget), 1, 1);
  }

  /** Clicks a point of a control. */
  public static void click(Control control, int x, int y) {
    clickAt(control.toDisplay(x, y), 1, 1);
  }

  /** Double-clicks the middle of a widget. */
  public static void doubleClick(Widget widget) {
    clickAt(middle(widget), 1, 2);
  }

  /** Double-clicks a point of a control. */
  public static void doubleClick(Control control, int x, int y) {
    clickAt(control.toDisplay(x, y), 1, 2);
  }

  /** Moves the pointer to a point of a control. */
  public static void move(Control control, int x, int y) {
    moveTo(control.toDisplay(x, y));
  }

  /** Turns the wheel over a point; positive notches scroll down. */
  public static void wheel(Control control, int x, int y, int notches) {
    clickAt(control.toDisplay(x, y), notches > 0 ? 5 : 4, Math.abs(notches));
  }

  /** Drags between two points of a control. */
  public static void drag(Control control, int fromX, int fromY, int toX, int toY) {
    drag(control.toDisplay(fromX, fromY), control.toDisplay(toX, toY));
  }

  /** Drags between two points of the screen. */
  public static void drag(Point from, Point to) {
    approach(from);
    button(1, true);
    deliver();
    int steps = 6;
    for (int i = 1; i <= steps; i++) {
      moveTo(new Point(from.x + (to.x - from.x) * i / steps, from.y + (to.y - from.y) * i / steps));
    }
    button(1, false);
    deliver();
  }

  /** Types ASCII text. */
  public static void type(String text) {
    for (char letter : text.toCharArray()) {
      X11.KeySym symbol = letter == '\n' ? symbol("Return") : new X11.KeySym(letter);
      // X has a second, unshifted key for this one, which Xvfb's layout gives other meanings.
      byte code = X11.INSTANCE.XKeysymToKeycode(SERVER, letter == '<' ? symbol("comma") : symbol);
      boolean shifted = !symbol.equals(X11.INSTANCE.XKeycodeToKeysym(SERVER, code, 0));
      if (shifted) {
        key("Shift", true);
      }
      key(code, true);
      key(code, false);
      if (shifted) {
        key("Shift", false);
      }
      deliver();
    }
  }

  /** Presses a key or a chord, such as {@code Ctrl+Shift+z}. */
  public static void press(String chord) {
    List<String> names = List.of(chord.split("\\+"));
    names.forEach(name -> key(name, true));
    for (int i = names.size() - 1; i >= 0; i--) {
      key(names.get(i), false);
    }
    deliver();
  }

  /** Does something while {@code Ctrl}, {@code Shift} or {@code Alt} is down. */
  public static void holding(String modifier, Runnable action) {
    key(modifier, true);
    try {
      action.run();
    } finally {
      key(modifier, false);
      deliver();
    }
  }

  /** Replaces the text of a field by typing. */
  public static void fill(Control field, String text) {
    click(field);
    press("Ctrl+a");
    press("BackSpace");
    type(text);
  }

  /** Chooses from a menu and its submenus, by the beginnings of the items' texts. */
  public static void choose(Menu menu, String... path) {
    Menu current = menu;
    for (String name : path) {
      List<MenuItem> items = Find.items(current);
      MenuItem item =
          items.stream()
              .filter(each -> Find.text(each).replaceFirst("^\\d ", "").startsWith(name))
              .findFirst()
              .orElseThrow(() -> new AssertionError("No " + name + " among " + items));
      if (item.getMenu() == null) {
        item.notifyListeners(SWT.Selection, new Event());
      }
      current = item.getMenu();
    }
    Wait.idle();
  }

  private static Point middle(Widget widget) {
    if (widget instanceof ToolItem item) {
      return middle(item.getParent(), item.getBounds());
    } else if (widget instanceof CTabItem item) {
      return middle(item.getParent(), item.getBounds());
    } else if (widget instanceof TreeItem item) {
      item.getParent().showItem(item);
      Wait.pause(100);
      Rectangle bounds = item.getBounds();
      bounds.width = Math.min(bounds.width, 40);
      return middle(item.getParent(), bounds);
    } else if (widget instanceof TableItem item) {
      item.getParent().showItem(item);
      Wait.pause(100);
      return middle(item.getParent(), item.getBounds(0));
    }
    Control control = (Control) widget;
    return middle(control.getParent(), control.getBounds());
  }

  private static Point middle(Control parent, Rectangle bounds) {
    return parent.toDisplay(bounds.x + bounds.width / 2, bounds.y + bounds.height / 2);
  }

  private static void clickAt(Point point, int button, int times) {
    approach(point);
    for (int i = 0; i < times; i++) {
      button(button, true);
      button(button, false);
    }
    deliver();
  }

  /** Two clicks in one place must not be taken for a double click. */
  private static void approach(Point point) {
    Display display = Display.getCurrent();
    Point now = display.getCursorLocation();
    if (Math.abs(now.x - point.x) + Math.abs(now.y - point.y) < 20) {
      Wait.until(
          "the last click is past",
          () -> System.currentTimeMillis() - lastClick > display.getDoubleClickTime() + 50);
    }
    moveTo(point);
  }

  private static void moveTo(Point point) {
    X11.XTest.INSTANCE.XTestFakeMotionEvent(SERVER, -1, point.x, point.y, NOW);
    deliver();
  }

  private static void button(int button, boolean down) {
    X11.XTest.INSTANCE.XTestFakeButtonEvent(SERVER, button, down, NOW);
    lastClick = System.currentTimeMillis();
  }

  private static void key(String name, boolean down) {
    String full =
        switch (name) {
          case "Ctrl" -> "Control_L";
          case "Shift", "Alt" -> name + "_L";
          default -> name;
        };
    key(X11.INSTANCE.XKeysymToKeycode(SERVER, symbol(full)), down);
  }

  private static void key(byte code, boolean down) {
    X11.XTest.INSTANCE.XTestFakeKeyEvent(SERVER, code & 0xff, down, NOW);
  }

  private static X11.KeySym symbol(String name) {
    X11.KeySym symbol = X11.INSTANCE.XStringToKeysym(name);
    if (symbol == null || symbol.longValue() == 0) {
      throw new IllegalArgumentException("X has no key " + name);
    }
    return symbol;
  }

  /** A round trip on each connection: after both, the events are in the workbench's queue. */
  private static void deliver() {
    X11.INSTANCE.XSync(SERVER, false);
    Display.getCurrent().getCursorLocation();
    // GTK holds a motion back until its next frame.
    Wait.pause(20);
  }
}
