package org.goalpost.ui.diagram.form;

import java.util.List;
import java.util.Objects;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.goalpost.diagram.edit.Delete;
import org.goalpost.diagram.edit.Edit;
import org.goalpost.diagram.edit.Rename;
import org.goalpost.diagram.edit.StartNetwork;
import org.goalpost.diagram.source.Element;
import org.goalpost.diagram.source.Kind;
import org.goalpost.model.core.Model;
import org.goalpost.ui.Widgets;
import org.goalpost.ui.diagram.state.Editing;

/** Decides what goes into a form. */
final class Forms {
  static final String NAME = "Name";

  /** What the model's form lists and can add, in this order. */
  private static final List<Kind> LISTED =
      List.of(
          Kind.FACTOR,
          Kind.PRODUCTS,
          Kind.OBJECTIVE,
          Kind.GOAL,
          Kind.CONSTRAINT,
          Kind.PARAM,
          Kind.VARIABLE);

  private static final int MOST_LISTED = 40;

  private Forms() {}

  static void fill(Form form) {
    Shape shape = form.shape();
    if (shape.kind() == Kind.MODEL) {
      model(form);
    } else if (shape.count() == 0) {
      Label note = new Label(form.section(1), SWT.WRAP);
      GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(note);
      note.setText(
          shape.kind() == Kind.UNKNOWN_SITE
              ? "A link names this site, but the model does not have it. Reconnect or delete the link."
              : "This comes with the kind of model, and has nothing to set here.");
    } else {
      heading(form);
      new AttributeFields(form).add();
      if (shape.hasMembers()) {
        new MemberFields(form).add();
      } else if (shape.attributes().isEmpty() && shape.count() == 1) {
        Form.link(form.section(1), "Edit it in the text", form.editing().model()::showText);
      }
    }
  }

  private static void heading(Form form) {
    Shape shape = form.shape();
    Editing editing = form.editing();
    Composite row = form.section(4);
    Label title =
        title(row, shape.count() > 1 ? shape.count() + " selected" : shape.kind().title());
    if (shape.count() == 1 && shape.kind().isNamed()) {
      form.field(
          row, NAME, () -> form.subject().name(), typed -> new Rename(form.subject(), typed));
    } else {
      Label rest = Form.label(row, "");
      GridDataFactory.swtDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(rest);
      if (shape.count() == 1 && shape.kind() == Kind.LINK) {
        form.onRead(
            () ->
                rest.setText(
                    Widgets.literal(form.subject().name() + " → " + form.subject().target())));
      }
    }
    title.setToolTipText(shape.kind().help());
    GridDataFactory apart = GridDataFactory.swtDefaults().indent(10, 0);
    apart.applyTo(Form.link(row, "Whole model", () -> editing.select(List.of())));
    Runnable delete =
        () -> form.report(editing.apply(now -> new Delete(editing.selection()), edit -> List.of()));
    apart.applyTo(Form.link(row, "Delete", delete));
  }

  private static void model(Form form) {
    Composite grid = form.section(2);
    title(grid, form.shape().network() ? "Supply chain" : "Model");
    form.field(
        grid,
        NAME,
        () -> form.source().model().map(Model::getName).map(Objects::toString).orElse(""),
        typed -> Edit.all(List.of(new StartNetwork(), new Rename(Element.MODEL, typed))));
    for (Kind kind : LISTED) {
      List<Element> listed =
          form.shape().listed().stream().filter(each -> each.kind() == kind).toList();
      boolean network = form.shape().network();
      if (listed.isEmpty() && kind == (network ? Kind.VARIABLE : Kind.PRODUCTS)) {
        continue;
      }
      Label label = Form.label(grid, kind.title().replaceFirst("(?<!s)$", "s"));
      GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).indent(0, 2).applyTo(label);
      Composite row = new Composite(grid, SWT.NONE);
      GridDataFactory.fillDefaults()
          .grab(true, false)
          .hint(100, SWT.DEFAULT)
          .indent(0, 2)
          .applyTo(row);
      RowLayoutFactory.fillDefaults().wrap(true).spacing(12).applyTo(row);
      for (Element element : listed.subList(0, Math.min(listed.size(), MOST_LISTED))) {
        Form.link(
            row,
            kind.isNamed() ? element.name() : "Edit",
            () -> form.editing().select(List.of(element)));
      }
      if (listed.size() > MOST_LISTED) {
        Form.label(row, "and " + (listed.size() - MOST_LISTED) + " more");
      }
      if (kind.isNamed() || listed.isEmpty()) {
        Form.link(row, "+ Add", () -> form.report(form.editing().declare(kind)))
            .setToolTipText(kind.help());
      }
    }
  }

  static Label title(Composite parent, String text) {
    Label title = Form.label(parent, text);
    title.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    return title;
  }
}
