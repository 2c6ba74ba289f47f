package org.goalpost.ui.diagram.form;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.goalpost.diagram.edit.Edit;
import org.goalpost.diagram.edit.SetAttribute;
import org.goalpost.diagram.edit.SetCell;
import org.goalpost.diagram.edit.Vary;
import org.goalpost.diagram.source.Attribute;
import org.goalpost.diagram.source.Axis;
import org.goalpost.diagram.source.Kind;
import org.goalpost.diagram.source.Tokens;
import org.goalpost.diagram.source.ValueGrid;
import org.goalpost.ui.Widgets;

/** A field for each attribute of the selection, and one for each of its scenarios and products. */
final class AttributeFields {
  private static final Set<Attribute> WIDE =
      EnumSet.of(Attribute.EXPRESSION, Attribute.CONDITION, Attribute.VALUE);

  /** For each attribute with few values: the words of the language, and how they read. */
  private static final Map<Attribute, List<List<String>>> CHOICES =
      Map.of(
          Attribute.DIRECTION,
          List.of(
              List.of("minimize", "maximize"),
              List.of("as low as possible", "as high as possible")),
          Attribute.RELATION,
          List.of(List.of(">=", "<=", "=="), List.of("at least", "at most", "exactly")));

  private final Form form;
  private final int columns;

  AttributeFields(Form form) {
    this.form = form;
    this.columns = form.shape().columns();
  }

  void add() {
    List<Attribute> attributes = new ArrayList<>(form.shape().attributes());
    if (attributes.isEmpty()) {
      return;
    }
    // The numbers come first, since Enter on the diagram leads to the first field.
    attributes.sort((a, b) -> Boolean.compare(isLast(a), isLast(b)));
    if (form.shape().kind() == Kind.LINK && attributes.remove(Attribute.COST)) {
      attributes.add(0, Attribute.COST);
    }
    Composite grid = form.section(3 * columns);
    for (Attribute attribute : attributes) {
      Label label = Form.label(grid, attribute.title());
      Control field = field(grid, attribute);
      String help = attribute.help(form.statement());
      label.setToolTipText(help);
      field.setToolTipText(help);
      if (WIDE.contains(attribute)) {
        ((GridData) field.getLayoutData()).horizontalSpan = 3 * columns - 2;
      }
      boolean varies = attribute.variesByScenario() && form.shape().count() == 1;
      Control after =
          varies ? Form.link(grid, "by…", () -> offerAxes(attribute, field)) : Form.label(grid, "");
      after.setToolTipText(
          varies
              ? "Give a value for each scenario"
                  + (attribute.variesByProduct() ? " or product" : "")
              : null);
      GridDataFactory.swtDefaults()
          .hint(after.computeSize(SWT.DEFAULT, SWT.DEFAULT).x + 8, SWT.DEFAULT)
          .applyTo(after);
    }
    // Tab goes from value to value, and only then to the links beside them.
    List<Control> order = new ArrayList<>(List.of(grid.getChildren()));
    order.removeIf(Label.class::isInstance);
    order.sort((a, b) -> Boolean.compare(a instanceof Link, b instanceof Link));
    grid.setTabList(order.toArray(Control[]::new));
    if (!form.shape().grids().isEmpty()) {
      Composite section = form.section(2);
      form.shape().grids().forEach((attribute, axes) -> addCells(section, attribute, axes));
    }
  }

  private static boolean isLast(Attribute attribute) {
    return attribute == Attribute.EXISTING || attribute == Attribute.DIRECTION;
  }

  private Control field(Composite grid, Attribute attribute) {
    if (attribute == Attribute.EXISTING) {
      return checkBox(grid, attribute);
    }
    List<List<String>> choices = CHOICES.get(attribute);
    if (choices != null) {
      return combo(grid, attribute, choices.get(0), choices.get(1));
    }
    Text text =
        form.field(
            grid, attribute.title(), () -> common(attribute), typed -> set(attribute, typed));
    form.onRead(
        () -> text.setMessage(values(attribute).size() > 1 ? "various" : attribute.whenUnset()));
    return text;
  }

  private Control checkBox(Composite grid, Attribute attribute) {
    Button box = new Button(grid, SWT.CHECK);
    form.register(attribute.title(), box);
    GridDataFactory.swtDefaults().applyTo(box);
    Runnable read =
        () -> {
          box.setGrayed(values(attribute).size() > 1);
          box.setSelection(box.getGrayed() || !common(attribute).isEmpty());
        };
    form.onRead(read);
    box.addListener(
        SWT.Selection,
        event -> {
          if (!form.apply(set(attribute, box.getSelection() ? "yes" : ""))) {
            read.run();
          }
        });
    return box;
  }

  private Control combo(
      Composite grid, Attribute attribute, List<String> words, List<String> labels) {
    Combo combo = new Combo(grid, SWT.READ_ONLY);
    combo.setItems(labels.toArray(String[]::new));
    form.register(attribute.title(), combo);
    Runnable read =
        () -> {
          combo.deselectAll();
          combo.select(words.indexOf(common(attribute).replaceFirst("^=$", "==")));
        };
    form.onRead(read);
    combo.addListener(
        SWT.Selection,
        event -> {
          int chosen = combo.getSelectionIndex();
          if (chosen >= 0 && !form.apply(set(attribute, words.get(chosen)))) {
            read.run();
          }
        });
    return combo;
  }

  private List<String> values(Attribute attribute) {
    return form.subjects().stream()
        .map(each -> attribute.text(form.source().get(each)))
        .distinct()
        .limit(2)
        .toList();
  }

  private String common(Attribute attribute) {
    List<String> values = values(attribute);
    return values.size() == 1 ? values.get(0) : "";
  }

  private Edit set(Attribute attribute, String value) {
    return Edit.together(
        form.subjects().stream().map(each -> new SetAttribute(each, attribute, value)).toList());
  }

  private void offerAxes(Attribute attribute, Control field) {
    Menu menu = new Menu(field);
    List<Axis> all = Axis.all(form.source());
    List<Axis> used =
        attribute
            .formula(form.statement())
            .map(value -> ValueGrid.of(value, all).axes())
            .orElse(List.of());
    for (Axis axis : all) {
      if (attribute.variesByProduct() || axis.element().kind() == Kind.FACTOR) {
        List<Axis> toggled = new ArrayList<>(used);
        if (!toggled.remove(axis)) {
          toggled.add(axis);
        }
        item(
                menu,
                SWT.CHECK,
                "by " + axis.name(),
                () -> form.apply(new Vary(form.subject(), attribute, toggled)))
            .setSelection(used.contains(axis));
      }
    }
    item(menu, SWT.PUSH, "New scenarios…", () -> form.report(form.editing().declare(Kind.FACTOR)));
    if (attribute.variesByProduct() && form.source().elements(Kind.PRODUCTS).isEmpty()) {
      item(
          menu,
          SWT.PUSH,
          "New products…",
          () -> form.report(form.editing().declare(Kind.PRODUCTS)));
    }
    field.addDisposeListener(event -> menu.dispose());
    menu.setLocation(field.toDisplay(0, field.getSize().y));
    menu.setVisible(true);
  }

  private static MenuItem item(Menu menu, int style, String text, Runnable action) {
    return Widgets.item(menu, style, Widgets.literal(text), action);
  }

  /** A field for each combination of members, in as many rows as it takes. */
  private void addCells(Composite section, Attribute attribute, List<Axis> axes) {
    ValueGrid values = grid(attribute);
    int across =
        Math.min(
            axes.get(axes.size() - 1).members().size(), axes.size() == 1 ? 2 * columns : columns);
    Forms.title(section, attribute.title());
    Composite cells = new Composite(section, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(cells);
    GridLayoutFactory.fillDefaults()
        .extendedMargins(8, 0, 0, 0)
        .numColumns(2 * across)
        .spacing(6, 3)
        .applyTo(cells);
    for (int i = 0; i < values.cells().size(); i++) {
      int cell = i;
      String members = String.join(", ", values.members(cell));
      GridDataFactory.swtDefaults().align(SWT.END, SWT.CENTER).applyTo(Form.label(cells, members));
      form.field(
          cells,
          attribute.title() + ", " + members,
          () -> Tokens.text(grid(attribute).cells().get(cell)),
          typed -> new SetCell(form.subject(), attribute, cell, typed));
    }
  }

  private ValueGrid grid(Attribute attribute) {
    return ValueGrid.of(
        attribute.formula(form.statement()).orElseThrow(),
        form.shape().grids().getOrDefault(attribute, List.of()));
  }
}
