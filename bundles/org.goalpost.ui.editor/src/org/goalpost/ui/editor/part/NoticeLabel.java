package org.goalpost.ui.editor.part;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Label;
import org.goalpost.language.ide.Snapshot;
import org.goalpost.model.reading.Notices;
import org.goalpost.ui.Theme;

/** Shows the notice of the model's kind beside the editor's tabs, where every page has it. */
final class NoticeLabel {
  private final CTabFolder folder;
  private final Label label;

  NoticeLabel(CTabFolder folder) {
    this.folder = folder;
    label = new Label(folder, SWT.NONE);
    label.setVisible(false);
    Theme.keepColors(label);
    Theme.onChange(label, this::colour);
  }

  void show(Snapshot snapshot) {
    String text = snapshot.model().flatMap(model -> Notices.of(model.eClass())).orElse("");
    if (!text.equals(label.getToolTipText() == null ? "" : label.getToolTipText())) {
      // Only the first sentence, so that the tabs keep their room.
      label.setText(" " + text.replaceFirst("(?<=\\.) .*", ""));
      label.setToolTipText(text);
      label.setVisible(!text.isEmpty());
      colour();
      folder.setTopRight(text.isEmpty() ? null : label, SWT.FILL);
    }
  }

  private void colour() {
    label.setForeground(Theme.WARNING.color());
  }
}
