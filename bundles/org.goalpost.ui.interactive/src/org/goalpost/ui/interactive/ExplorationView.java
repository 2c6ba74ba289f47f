package org.goalpost.ui.interactive;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;
import org.goalpost.core.result.Result;
import org.goalpost.io.result.Verdict;
import org.goalpost.method.interactive.session.Snapshot;
import org.goalpost.ui.Theme;
import org.goalpost.ui.Widgets;
import org.jspecify.annotations.Nullable;

/** The present proposal and the user's reply to it. */
@SuppressWarnings("NullAway.Init")
public final class ExplorationView extends ViewPart {
  static final String ID = "org.goalpost.ui.figures.exploration";

  private static final String EMPTY =
      "No exploration is open. Right-click a model and choose Run As > Interactive, or open a"
          + " saved .session file.";

  private ScrolledComposite scroller;
  private Composite header;
  private Composite page;
  private Label trouble;
  private Label notes;
  private Label warnings;
  private Label status;
  private Button back;
  private Button accept;
  private Button stop;
  private @Nullable ReplyForm form;
  private @Nullable Snapshot shown;

  @Override
  public void createPartControl(Composite parent) {
    Composite all = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(all);
    createHeader(all);
    createPage(all);
    Conversation.listen(all, this::refresh);
    Theme.onChange(all, this::repaint);
    refresh();
  }

  @Override
  public void setFocus() {
    (form == null ? page : form).setFocus();
  }

  private void createPage(Composite parent) {
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(scroller);
    page = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(8, 2).spacing(0, 6).applyTo(page);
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

  private void createHeader(Composite parent) {
    header = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().applyTo(header);
    GridLayoutFactory.fillDefaults().numColumns(4).margins(8, 2).applyTo(header);
    status = new Label(header, SWT.NONE);
    status.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(status);
    stop = button(header, "Stop Step", "", ExplorationView::stopOrResume);
    back =
        button(
            header,
            "Back",
            "Return to the step before. Nothing is lost.",
            talk -> Conversation.tell("back"));
    accept =
        button(
            header,
            "Accept",
            "Mark this plan as the chosen one.",
            talk -> Conversation.tell("accept"));
  }

  private static Button button(
      Composite parent, String text, String help, Consumer<Conversation> action) {
    Button button = new Button(parent, SWT.PUSH);
    button.setLayoutData(new GridData());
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
    status.setText(Widgets.literal(talk.map(ExplorationView::status).orElse("")));
    status.setToolTipText(status.getText());
    stop.setText(over ? "Resume" : "Stop Step");
    setShown(stop, talk.isPresent() && !waiting);
    back.setEnabled(
        waiting && snapshot.filter(s -> s.history().present().parent() > 0).isPresent());
    accept.setEnabled(proposed);
    if (form != null) {
      form.setEnabled(waiting);
      // Disabling the form took the keyboard from it.
      if (waiting && getSite().getPage().getActivePart() == this) {
        form.setFocus();
      }
    }
    header.layout();
    reflow();
  }

  private void show(Optional<Snapshot> snapshot) {
    shown = snapshot.orElse(null);
    if (form != null) {
      form.dispose();
      form = null;
    }
    if (snapshot.isPresent()) {
      Snapshot step = snapshot.get();
      form = new ReplyForm(page, step.bars(), step.questions(), Conversation::tell);
      form.moveAbove(warnings);
      GridDataFactory.fillDefaults().grab(true, false).applyTo(form);
    }
  }

  private static String notes(Result result) {
    String said = String.join(" ", result.notes());
    return result.solutions().isEmpty() ? Verdict.of(result) + " " + said : said;
  }

  private static String status(Conversation talk) {
    if (talk.isOver()) {
      return "The exploration is closed.";
    }
    return talk.activity()
        .map(text -> "Please wait: " + text + "…")
        .or(() -> talk.snapshot().map(Snapshot::heading))
        .orElse("");
  }

  private void write(Label label, String text) {
    label.setText(Widgets.literal(text));
    setShown(label, !text.isEmpty());
    if (label == trouble && !text.isEmpty()) {
      scroller.setOrigin(0, 0);
    }
  }

  private static void setShown(Control control, boolean shown) {
    control.setVisible(shown);
    ((GridData) control.getLayoutData()).exclude = !shown;
  }

  private void reflow() {
    scroller.setMinHeight(
        page.computeSize(Math.max(100, scroller.getClientArea().width), SWT.DEFAULT).y);
    page.layout(true, true);
  }
}
