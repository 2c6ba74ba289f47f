package org.goalpost.ui.interactive;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.part.ViewPart;
import org.goalpost.method.interactive.session.History;
import org.goalpost.method.interactive.session.Snapshot;
import org.goalpost.ui.Widgets;

/** Every step of the exploration, with the user's reasons. A click returns to one. */
@SuppressWarnings("NullAway.Init")
public final class HistoryView extends ViewPart {
  static final String ID = "org.goalpost.ui.details.history";

  private HistoryTree tree;
  private Text reason;
  private Button note;
  private Optional<History> shown = Optional.empty();

  @Override
  public void createPartControl(Composite parent) {
    Composite all = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(4, 4).applyTo(all);
    tree = new HistoryTree(all, number -> Conversation.tell("go " + number));
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(tree.control());
    reason = new Text(all, SWT.BORDER);
    reason.setMessage("why you like or dislike this plan");
    reason.addListener(SWT.DefaultSelection, event -> addNote());
    GridDataFactory.fillDefaults().grab(true, false).applyTo(reason);
    note = Widgets.button(all, "Note", this::addNote);
    note.setToolTipText("Keep this reason with the present step.");

    Conversation.listen(all, this::refresh);
    refresh();
  }

  @Override
  public void setFocus() {
    reason.setFocus();
  }

  private void addNote() {
    if (note.isEnabled()) {
      Conversation.tell("note " + reason.getText());
      reason.setText("");
    }
  }

  private void refresh() {
    Optional<Conversation> talk = Conversation.present();
    Optional<History> history = talk.flatMap(Conversation::snapshot).map(Snapshot::history);
    boolean waiting = talk.filter(Conversation::isWaiting).isPresent();
    if (!history.equals(shown)) {
      shown = history;
      history.ifPresentOrElse(tree::show, tree::clear);
    }
    if (waiting) {
      history.ifPresent(steps -> tree.select(steps.at()));
    }
    note.setEnabled(waiting);
  }
}
