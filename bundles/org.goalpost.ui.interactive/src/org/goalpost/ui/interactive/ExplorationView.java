package org.goalpost.ui.interactive;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.part.ViewPart;
import org.goalpost.core.result.Result;
import org.goalpost.io.result.Verdict;
import org.goalpost.method.interactive.session.Snapshot;
import org.goalpost.ui.Theme;
import org.jspecify.annotations.Nullable;

/** The present proposal and the user's reply to it, beside the history. */
@SuppressWarnings("NullAway.Init")
public final class ExplorationView extends ViewPart {
  static final String ID = "org.goalpost.ui.figures.exploration";

  private static final String EMPTY =
      "No exploration is open. Right-click a model and choose Run As > Interactive, or open a"
          + " saved .session file.";

  private ScrolledComposite scroller;
  private Composite page;
  private Label trouble;
  private Label notes;
  private Label warnings;
  private Label status;
  private HistoryTree history;
  private Text reason;
  private Button back;
  private Button note;
  private Button accept;
  private Button stop;
  private @Nullable ReplyForm form;
  private @Nullable Snapshot shown;

  @Override
  public void createPartControl(Composite parent) {
    Composite all = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(all);
    SashForm halves = new SashForm(all, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(halves);
    createPage(halves);
    history = new HistoryTree(halves, number -> say("go " + number));
    halves.setWeights(74, 26);
    createFooter(all);
    Conversation.listen(all, this::refresh);
    Theme.onChange(all, this::repaint);
    refresh();
  }

  @Override
  public void setFocus() {
    page.setFocus();
  }

  private void createPage(Composite parent) {
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    page = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(8, 6).spacing(0, 6).applyTo(page);
    trouble = paragraph();
    notes = paragraph();
    warnings = paragraph();
    Theme.keepColors(trouble);
    Theme.keepColors(warnings);
    scroller.setContent(page);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    scroller.addListener(SWT.Resize, event -> reflow());
  }

  private Label paragraph() {
    Label label = new Label(page, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(label);
    return label;
  }

  private void createFooter(Composite parent) {
    Composite footer = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().applyTo(footer);
    GridLayoutFactory.fillDefaults().numColumns(6).margins(8, 3).applyTo(footer);
    status = new Label(footer, SWT.NONE);
    GridDataFactory wide = GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER);
    wide.grab(true, false).hint(100, SWT.DEFAULT).applyTo(status);
    stop = button(footer, "Stop Step", "", ExplorationView::stopOrResume);
    back =
        button(
            footer,
            "Back",
            "Return to the step before. Nothing is lost.",
            talk -> talk.say("back"));
    reason = new Text(footer, SWT.BORDER);
    reason.setMessage("your reason");
    wide.grab(false, false).hint(150, SWT.DEFAULT).applyTo(reason);
    note = button(footer, "Note", "Keep the reason with this step.", talk -> record("note"));
    accept =
        button(footer, "Accept", "Mark this plan as the chosen one.", talk -> record("accept"));
  }

  private static Button button(
      Composite parent, String text, String help, Consumer<Conversation> action) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(text);
    button.setToolTipText(help);
    button.addListener(SWT.Selection, event -> Conversation.present().ifPresent(action));
    return button;
  }

  private static void stopOrResume(Conversation talk) {
    if (talk.isOver()) {
      talk.resume();
    } else {
      talk.stopStep();
    }
  }

  private void record(String verb) {
    say(verb + " " + reason.getText());
    reason.setText("");
  }

  private static void say(String line) {
    Conversation.present().ifPresent(talk -> talk.say(line));
  }

  private void repaint() {
    shown = null;
    refresh();
  }

  private void refresh() {
    Optional<Conversation> talk = Conversation.present();
    Optional<Snapshot> snapshot = talk.flatMap(Conversation::snapshot);
    if (snapshot.orElse(null) != shown) {
      show(snapshot);
    }
    boolean waiting = talk.filter(Conversation::isWaiting).isPresent();
    boolean over = talk.filter(Conversation::isOver).isPresent();
    boolean proposed =
        waiting && snapshot.filter(s -> !s.result().solutions().isEmpty()).isPresent();
    write(trouble, talk.map(Conversation::trouble).orElse(""));
    write(notes, talk.isEmpty() ? EMPTY : snapshot.map(s -> notes(s.result())).orElse(""));
    write(warnings, String.join("\n", snapshot.map(s -> s.result().warnings()).orElse(List.of())));
    trouble.setForeground(Theme.BAD.color());
    warnings.setForeground(Theme.WARNING.color());
    status.setText(talk.map(ExplorationView::status).orElse("").replace("&", "&&"));
    status.setToolTipText(status.getText());
    stop.setText(over ? "Resume" : "Stop Step");
    stop.setEnabled(talk.isPresent() && !waiting);
    back.setEnabled(
        waiting && snapshot.filter(s -> s.history().present().parent() > 0).isPresent());
    note.setEnabled(proposed);
    accept.setEnabled(proposed);
    history.control().setEnabled(waiting);
    if (form != null) {
      form.setEnabled(waiting);
    }
    reflow();
  }

  private void show(Optional<Snapshot> snapshot) {
    shown = snapshot.orElse(null);
    if (form != null) {
      form.dispose();
      form = null;
    }
    history.control().setVisible(snapshot.isPresent());
    if (snapshot.isPresent()) {
      Snapshot step = snapshot.get();
      form = new ReplyForm(page, step.bars(), step.questions(), ExplorationView::say);
      form.moveAbove(warnings);
      GridDataFactory.fillDefaults().grab(true, false).applyTo(form);
      history.show(step.history());
    }
  }

  private static String notes(Result result) {
    String said = String.join(" ", result.notes());
    return result.solutions().isEmpty() ? Verdict.of(result) + " " + said : said;
  }

  private static String status(Conversation talk) {
    if (talk.isOver()) {
      return "The exploration has ended.";
    }
    return talk.activity()
        .map(text -> "Please wait: " + text + "…")
        .or(() -> talk.snapshot().map(Snapshot::heading))
        .orElse("");
  }

  private void write(Label label, String text) {
    label.setText(text.replace("&", "&&"));
    label.setVisible(!text.isEmpty());
    ((GridData) label.getLayoutData()).exclude = text.isEmpty();
    if (label == trouble && !text.isEmpty()) {
      scroller.setOrigin(0, 0);
    }
  }

  private void reflow() {
    scroller.setMinHeight(
        page.computeSize(Math.max(100, scroller.getClientArea().width), SWT.DEFAULT).y);
    page.layout(true, true);
  }
}
