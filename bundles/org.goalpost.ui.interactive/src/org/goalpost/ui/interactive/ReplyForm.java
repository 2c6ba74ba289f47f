package org.goalpost.ui.interactive;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.goalpost.core.interactive.Bar;
import org.goalpost.core.interactive.Field;
import org.goalpost.core.interactive.Question;
import org.goalpost.core.text.Numbers;
import org.goalpost.ui.Theme;
import org.goalpost.ui.Widgets;

/** The bars of one stage, and under them a button for each question with its other blanks. */
final class ReplyForm extends Composite {
  private final Consumer<String> listener;
  private final Map<String, Text> onBars = new LinkedHashMap<>();
  private final Map<Question, Map<String, Supplier<String>>> blanks = new LinkedHashMap<>();

  /** The listener gets each reply as the text that the command would take. */
  ReplyForm(Composite parent, List<Bar> bars, List<Question> questions, Consumer<String> listener) {
    super(parent, SWT.NONE);
    this.listener = listener;
    GridLayoutFactory.fillDefaults().numColumns(4).spacing(6, 4).applyTo(this);
    Optional<Question> dragged =
        questions.stream()
            .filter(q -> q.fields().stream().anyMatch(f -> isOn(bars, f)))
            .findFirst();
    bars.forEach(bar -> addBar(bar, dragged));
    Composite buttons = new Composite(this, SWT.NONE);
    GridDataFactory.fillDefaults().span(4, 1).grab(true, false).applyTo(buttons);
    RowLayoutFactory.fillDefaults().spacing(14).extendedMargins(0, 0, 2, 0).applyTo(buttons);
    for (Question question : questions) {
      addQuestion(buttons, question, dragged.equals(Optional.of(question)));
    }
    if (!questions.isEmpty()) {
      Label help = label(this, questions.get(0).help(), SWT.WRAP);
      Theme.keepColors(help);
      help.setForeground(Theme.MUTED.color());
      GridDataFactory.fillDefaults().span(4, 1).grab(true, false).applyTo(help);
    }
  }

  private static boolean isOn(List<Bar> bars, Field field) {
    return (field.kind() == Field.Kind.LEVEL || field.kind() == Field.Kind.WISH)
        && bars.stream().anyMatch(bar -> bar.name().equals(field.name()));
  }

  private void addBar(Bar bar, Optional<Question> question) {
    Optional<Field> field =
        question.stream()
            .flatMap(asked -> asked.fields().stream())
            .filter(blank -> isOn(List.of(bar), blank))
            .findFirst();
    GridDataFactory top = GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING);
    Label name = label(this, bar.name(), SWT.NONE);
    top.applyTo(name);
    Label value = label(this, Numbers.readable(bar.value()), SWT.NONE);
    value.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    top.align(SWT.END, SWT.BEGINNING).applyTo(value);
    BarScale scale = new BarScale(bar, field.map(Field::kind).orElse(Field.Kind.LEVEL));
    BarCanvas canvas = new BarCanvas(this, scale);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(canvas);
    if (field.isEmpty()) {
      label(this, "", SWT.NONE);
      return;
    }
    Text words = text(this, bar.name(), "", question.orElseThrow());
    words.setMessage(scale.kind() == Field.Kind.WISH ? "keep" : "drag or type");
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.BEGINNING)
        .hint(160, SWT.DEFAULT)
        .applyTo(words);
    words.addModifyListener(event -> canvas.showWish(words.getText()));
    canvas.onDrag(words::setText);
    onBars.put(bar.name(), words);
  }

  private void addQuestion(Composite parent, Question question, boolean usesBars) {
    Composite row = new Composite(parent, SWT.NONE);
    RowLayoutFactory.fillDefaults().center(true).spacing(4).applyTo(row);
    Button button = new Button(row, SWT.PUSH);
    String verb = question.verb();
    button.setText(verb.substring(0, 1).toUpperCase(Locale.ROOT) + verb.substring(1));
    button.setToolTipText(Widgets.literal(question.help()));
    button.addListener(SWT.Selection, event -> reply(question));
    Map<String, Supplier<String>> values = new LinkedHashMap<>();
    for (Field field : question.fields()) {
      Text onBar = usesBars ? onBars.get(field.name()) : null;
      values.put(field.name(), onBar == null ? addBlank(row, field, question) : onBar::getText);
    }
    blanks.put(question, values);
  }

  private Supplier<String> addBlank(Composite row, Field field, Question question) {
    label(row, field.name(), SWT.NONE);
    if (field.kind() == Field.Kind.CHOICE) {
      Combo combo = new Combo(row, SWT.READ_ONLY);
      combo.setItems(field.choices().toArray(String[]::new));
      combo.setText(field.preset());
      name(combo, field.name());
      return combo::getText;
    }
    Text text = text(row, field.name(), field.preset(), question);
    text.setLayoutData(new RowData(field.kind() == Field.Kind.NUMBER ? 36 : 140, SWT.DEFAULT));
    return text::getText;
  }

  private Text text(Composite parent, String name, String preset, Question question) {
    Text text = new Text(parent, SWT.BORDER);
    text.setText(preset);
    name(text, name);
    text.addListener(SWT.DefaultSelection, event -> reply(question));
    return text;
  }

  private void reply(Question question) {
    List<String> parts = new ArrayList<>();
    blanks
        .getOrDefault(question, Map.of())
        .forEach(
            (name, value) -> {
              if (!value.get().isBlank()) {
                parts.add(name + " " + value.get().strip());
              }
            });
    listener.accept(question.verb() + " " + String.join(", ", parts));
  }

  private static Label label(Composite parent, String text, int style) {
    Label label = new Label(parent, style);
    label.setText(Widgets.literal(text));
    return label;
  }

  private static void name(Control control, String name) {
    control
        .getAccessible()
        .addAccessibleListener(AccessibleListener.getNameAdapter(e -> e.result = name));
  }
}
