package org.goalpost.ui.diagram.form;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.goalpost.core.Diagnostic;
import org.goalpost.diagram.edit.Edit;
import org.goalpost.diagram.source.Element;
import org.goalpost.diagram.source.Source;
import org.goalpost.ui.Theme;
import org.goalpost.ui.Widgets;
import org.goalpost.ui.diagram.state.Editing;
import org.goalpost.ui.diagram.state.Entry;

/** Fields that read from the selected elements and write edits, above a line for what is wrong. */
final class Form {
  private final ScrolledComposite scroller;
  private final Editing editing;
  private final Shape shape;
  private final Composite control;
  private final Label message;

  private final List<Runnable> readers = new ArrayList<>();
  private final Map<String, Control> fields = new LinkedHashMap<>();
  private List<Element> subjects;
  private Source source;
  private boolean otherSubjects = true;
  private Optional<String> refusal = Optional.empty();

  Form(ScrolledComposite scroller, Label message, Editing editing, Shape shape) {
    this.scroller = scroller;
    this.message = message;
    this.editing = editing;
    this.shape = shape;
    subjects = Shape.subjects(editing);
    source = editing.source();
    control = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.swtDefaults().margins(10, 5).spacing(0, 4).applyTo(control);

    Theme.onChange(control, this::showMessage);
  }

  Control control() {
    return control;
  }

  Shape shape() {
    return shape;
  }

  Editing editing() {
    return editing;
  }

  /** The model that the fields show. */
  Source source() {
    return source;
  }

  /** The elements that the fields show. */
  List<Element> subjects() {
    return subjects;
  }

  Element subject() {
    return subjects.isEmpty() ? Element.MODEL : subjects.get(0);
  }

  EObject statement() {
    return source.get(subject());
  }

  /** Whether this reading is the first for these elements. */
  boolean hasOtherSubjects() {
    return otherSubjects;
  }

  /** Adds a block of the full width. */
  Composite section(int columns) {
    Composite section = new Composite(control, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(section);
    GridLayoutFactory.fillDefaults().numColumns(columns).spacing(6, 3).applyTo(section);
    return section;
  }

  static Label label(Composite parent, String text) {
    Label label = new Label(parent, SWT.NONE);
    label.setText(Widgets.literal(text));
    return label;
  }

  static Link link(Composite parent, String text, Runnable action) {
    Link link = new Link(parent, SWT.NONE);
    link.setText("<a>" + Widgets.literal(text).replace("<", "<\u200B") + "</a>");
    link.addListener(SWT.Selection, event -> action.run());
    return link;
  }

  /** Adds a field that shows one text of the model, and makes an edit of what is typed. */
  Text field(Composite parent, String name, Supplier<String> read, Function<String, Edit> write) {
    Text text = text(parent, name);
    var entry = new Entry(text, typed -> apply(write.apply(typed)));
    onRead(() -> entry.show(read.get(), otherSubjects));
    return text;
  }

  /** Adds a bare field. Escape leaves it for the editor. */
  Text text(Composite parent, String name) {
    Text text = new Text(parent, SWT.BORDER);
    register(name, text);
    text.addListener(
        SWT.Traverse,
        event -> {
          if (event.detail == SWT.TRAVERSE_ESCAPE) {
            report(Optional.empty());
            var site = editing.model().site();
            event.display.asyncExec(() -> site.getPage().activate(site.getPart()));
          }
        });
    return text;
  }

  /** Lets a control fill its cell, and names it for screen readers and for keeping the focus. */
  void register(String name, Control field) {
    fields.put(name, field);
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(60, SWT.DEFAULT)
        .applyTo(field);
    field
        .getAccessible()
        .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = name));
  }

  void onRead(Runnable reader) {
    readers.add(reader);
  }

  boolean apply(Edit edit) {
    return report(editing.apply(edit));
  }

  /** Shows why an edit was refused. Returns whether it was not. */
  boolean report(Optional<String> reason) {
    refusal = reason;
    showMessage();

    return reason.isEmpty();
  }

  /** Brings every field up to date. */
  void read() {
    List<Element> now = Shape.subjects(editing);
    otherSubjects |= !now.equals(subjects);
    if (otherSubjects || source != editing.source()) {
      refusal = Optional.empty();
      subjects = now;
      source = editing.source();
      readers.forEach(Runnable::run);
    }
    otherSubjects = false;
    enable(control, editing.whyReadOnly().isEmpty());
    showMessage();
  }

  /** Each control, since a disabled parent does not make its children look so. */
  private static void enable(Control part, boolean enabled) {
    if (part.getEnabled() != enabled) {
      part.setEnabled(enabled);
      if (part instanceof Composite parent) {
        List.of(parent.getChildren()).forEach(child -> enable(child, enabled));
      }
    }
  }

  /** Gives the focus to the first field after the name, which is seldom what is wanted. */
  void focusFirst() {
    Control first =
        fields.values().stream()
            .filter(
                each ->
                    each instanceof Text && !each.isDisposed() && each != fields.get(Forms.NAME))
            .findFirst()
            .orElse(control);
    first.setFocus();
    if (first instanceof Text text) {
      text.selectAll();
    }
  }

  void focus(String name) {
    Control field = fields.get(name);
    if (field != null && !field.isDisposed()) {
      field.setFocus();
    }
  }

  /** Returns the name of the field that had the focus, if any. */
  String dispose() {
    Control focused = control.getDisplay().getFocusControl();
    String name =
        fields.entrySet().stream()
            .filter(each -> each.getValue() == focused)
            .map(Map.Entry::getKey)
            .findFirst()
            .orElse("");
    control.dispose();
    return name;
  }

  private void showMessage() {
    List<Diagnostic> found =
        shape.count() > 1 ? List.of() : source.diagnostics().getOrDefault(subject(), List.of());
    Optional<String> first = editing.whyReadOnly().or(() -> refusal);
    String text =
        first.orElse(
            found.stream().limit(3).map(Editing::sentence).collect(Collectors.joining("\n")));
    boolean grave =
        first.isPresent()
            || found.stream().anyMatch(each -> each.severity() == Diagnostic.Severity.ERROR);
    message.setText(Widgets.literal(text));
    message.setForeground((grave ? Theme.BAD : Theme.WARNING).color());
    message.setVisible(!text.isEmpty());
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .indent(10, 0)
        .exclude(text.isEmpty())
        .applyTo(message);
    message.getParent().layout(true);
    layout();
  }

  void layout() {
    control.layout(true, true);
    scroller.setMinHeight(control.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
  }
}
