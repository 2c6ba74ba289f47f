package org.goalpost.ui.interactive;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;
import org.goalpost.core.text.Numbers;
import org.goalpost.method.interactive.session.History;
import org.goalpost.method.interactive.session.Step;
import org.goalpost.ui.Widgets;
import org.jspecify.annotations.Nullable;

/** The steps of an exploration. A line of steps stays at one depth, and each fork goes deeper. */
final class HistoryTree {
  private static final int WIDEST_STEP = 230;

  private final Map<Integer, TreeItem> items = new HashMap<>();
  private final Tree tree;
  private List<String> objectives = List.of();

  /** The listener gets the number of the step that the user picks. */
  HistoryTree(Composite parent, IntConsumer listener) {
    tree = new Tree(parent, SWT.SINGLE | SWT.FULL_SELECTION | SWT.BORDER);
    tree.setHeaderVisible(true);
    tree.addListener(
        SWT.Selection,
        event -> {
          if (event.item != null && event.item.getData() instanceof Integer number) {
            listener.accept(number);
          }
        });
  }

  Control control() {
    return tree;
  }

  void clear() {
    tree.removeAll();
    items.clear();
  }

  /** Marks a step, as after a click that was not followed. */
  void select(int number) {
    Optional.ofNullable(items.get(number)).ifPresent(tree::setSelection);
  }

  void show(History history) {
    tree.setRedraw(false);
    clear();
    objectives =
        history.steps().stream().flatMap(s -> s.objectives().keySet().stream()).distinct().toList();
    List<String> headings = new ArrayList<>(List.of("Step"));
    headings.addAll(objectives);
    headings.add("Remarks");
    while (tree.getColumnCount() > 0) {
      tree.getColumn(0).dispose();
    }
    for (String heading : headings) {
      new TreeColumn(tree, objectives.contains(heading) ? SWT.RIGHT : SWT.LEFT)
          .setText(Widgets.literal(heading));
    }
    addLine(null, history, history.steps().get(0));
    for (TreeColumn column : tree.getColumns()) {
      column.pack();
    }
    tree.getColumn(0).setWidth(Math.min(WIDEST_STEP, tree.getColumn(0).getWidth()));
    tree.setRedraw(true);
    select(history.at());
  }

  /** Adds a step and its only successors as siblings, then each branch under the last of them. */
  private void addLine(@Nullable TreeItem parent, History history, Step first) {
    TreeItem item = add(parent, history, first);
    List<Step> next = history.children(first.number());
    // A branch hangs under its own first step, so that two branches do not run together.
    TreeItem line = parent == null ? null : item;
    while (next.size() == 1) {
      item = add(line, history, next.get(0));
      next = history.children(next.get(0).number());
    }
    for (Step branch : next) {
      addLine(item, history, branch);
    }
  }

  private TreeItem add(@Nullable TreeItem parent, History history, Step step) {
    TreeItem item = parent == null ? new TreeItem(tree, SWT.NONE) : new TreeItem(parent, SWT.NONE);
    item.setData(step.number());
    items.put(step.number(), item);
    String mark = step.number() == history.accepted() ? " ✓ " : "  ";
    item.setText(0, step.number() + mark + step.reply());
    for (int j = 0; j < objectives.size(); j++) {
      Double value = step.objectives().get(objectives.get(j));
      item.setText(j + 1, value == null ? "" : Numbers.readable(value));
    }
    item.setText(objectives.size() + 1, history.remarks(step));
    if (parent != null) {
      parent.setExpanded(true);
    }
    if (step.number() == history.at()) {
      item.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    }
    return item;
  }
}
