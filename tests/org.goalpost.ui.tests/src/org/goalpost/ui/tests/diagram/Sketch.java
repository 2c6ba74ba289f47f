package org.goalpost.ui.tests.diagram;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.views.properties.PropertySheet;
import org.goalpost.core.result.Result;
import org.goalpost.diagram.scene.Box;
import org.goalpost.diagram.scene.Node;
import org.goalpost.diagram.scene.Route;
import org.goalpost.diagram.source.Element;
import org.goalpost.ui.diagram.canvas.DiagramCanvas;
import org.goalpost.ui.editor.EditedModel;
import org.goalpost.ui.tests.harness.Bench;
import org.goalpost.ui.tests.harness.Find;
import org.goalpost.ui.tests.harness.Input;
import org.goalpost.ui.tests.harness.Runs;
import org.goalpost.ui.tests.harness.Wait;

/** A model's Diagram page, worked with the mouse and the keyboard. */
record Sketch(IEditorPart editor, DiagramCanvas canvas) {
  static Sketch open(IFile file) throws CoreException {
    IEditorPart editor = Bench.open(file);
    page("Diagram");
    var sketch = new Sketch(editor, Find.one(Bench.shell(), DiagramCanvas.class));
    Wait.pause(100);
    return sketch;
  }

  static void page(String name) {
    Input.click(Find.named(Bench.shell(), CTabItem.class, name));
  }

  /** Clicks Run, and waits for the end. */
  static Result run(IFile model) {
    Input.click(Find.named(Bench.shell(), ToolItem.class, "Run"));
    return Runs.outcome(shown -> shown.model().equals(model)).result();
  }

  static Composite form() {
    var view = (PropertySheet) Bench.page().findView(IPageLayout.ID_PROP_SHEET);
    Wait.idle();
    return (Composite) view.getCurrentPage().getControl();
  }

  /** Types a value into the Properties view. */
  static void set(String label, String value) {
    Input.fill(Find.after(form(), label, Text.class), value + "\n");
  }

  /** Clicks a link of the Properties view: the first with this text after a label. */
  static void follow(String label, String text) {
    Link first = Find.after(form(), label, Link.class);
    List<Link> links = Find.all(form(), Link.class);
    Input.click(
        links.subList(links.indexOf(first), links.size()).stream()
            .filter(link -> Find.text(link).equals(text))
            .findFirst()
            .orElseThrow());
  }

  EditedModel model() {
    return editor.getAdapter(EditedModel.class);
  }

  String text() {
    return model().document().get();
  }

  /** Everything written on the page's widgets. */
  String words() {
    return Find.texts(canvas.getParent());
  }

  List<String> selected() {
    return canvas.selection().stream().map(Element::toString).toList();
  }

  Node node(String name) {
    return canvas.drawing().nodes().stream()
        .filter(node -> node.element().name().equals(name))
        .findFirst()
        .orElseThrow(() -> new AssertionError("No " + name + " in\n" + text()));
  }

  Box box(String name) {
    return canvas.drawing().box(node(name).element()).orElseThrow();
  }

  Route route(String from, String to) {
    return canvas.drawing().route(Element.link(from, to)).orElseThrow();
  }

  /** The middle of a node, on the canvas. */
  Point at(String name) {
    return at(box(name).centre());
  }

  Point at(org.goalpost.diagram.scene.Point point) {
    Rectangle pixel = canvas.onScreen(Box.around(point, 0));
    return new Point(pixel.x, pixel.y);
  }

  CLabel tool(String name) {
    return Find.named(canvas.getParent(), CLabel.class, name);
  }

  void click(Point point) {
    Input.click(canvas, point.x, point.y);
  }

  void click(String name) {
    click(at(name));
  }

  void drag(Point from, Point to) {
    Input.drag(canvas, from.x, from.y, to.x, to.y);
  }

  /** Drags from the arrow that appears in a site's corner. */
  void link(String from, String to) {
    Point over = at(from);
    Input.move(canvas, over.x, over.y);
    Point corner = at(box(from).corner().plus(box(from).width(), Node.HEADER / 2));
    drag(new Point(corner.x - 10, corner.y), at(to));
  }

  /** Types into the field that has opened on the canvas. */
  void enter(String text) {
    Wait.until(
        "a field opens",
        () ->
            Display.getCurrent().getFocusControl() instanceof Text field
                && field.getParent() == canvas);
    Input.type(text + "\n");
  }
}
