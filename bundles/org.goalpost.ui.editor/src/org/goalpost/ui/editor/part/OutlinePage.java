package org.goalpost.ui.editor.part;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.goalpost.language.ide.Outline;
import org.goalpost.ui.editor.text.Checker;
import org.goalpost.ui.editor.text.KindIcons;
import org.jspecify.annotations.Nullable;

/** The statements of a model as a tree, which follows the caret and leads it. */
final class OutlinePage extends ContentOutlinePage {
  private final TextModel model;
  private List<Outline> entries = List.of();
  private boolean following;

  OutlinePage(TextModel model) {
    this.model = model;
  }

  @Override
  protected int getTreeStyle() {
    return SWT.SINGLE | SWT.H_SCROLL | SWT.V_SCROLL;
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    TreeViewer tree = getTreeViewer();
    tree.setUseHashlookup(true);
    tree.setContentProvider(new Entries());
    tree.setLabelProvider(new DelegatingStyledCellLabelProvider(new Labels()));
    tree.setInput(this);
    model.checker().onChecked(getControl(), this::show);
    model.onSelection(getControl(), this::followCaret);
    model.checker().latest().ifPresent(this::show);
  }

  private void show(Checker.Checked checked) {
    TreeViewer tree = getTreeViewer();
    Set<String> open =
        Arrays.stream(tree.getExpandedElements())
            .map(entry -> ((Outline) entry).label())
            .collect(Collectors.toSet());
    entries = checked.outline();
    quietly(
        () -> {
          tree.refresh();
          tree.setExpandedElements(
              entries.stream().filter(e -> open.contains(e.label())).toArray());
        });
    followCaret();
  }

  /** A closed group stays closed: opening thousands of links would stall the typing. */
  private void followCaret() {
    TreeViewer tree = getTreeViewer();
    int caret = model.selection().offset();
    Optional<Outline> entry =
        Outline.at(entries, caret)
            .map(e -> tree.getExpandedState(e) ? Outline.at(e.children(), caret).orElse(e) : e);
    if (!following) {
      quietly(() -> tree.setSelection(new StructuredSelection(entry.stream().toList()), true));
    }
  }

  private void quietly(Runnable work) {
    following = true;
    try {
      work.run();
    } finally {
      following = false;
    }
  }

  @Override
  public void selectionChanged(SelectionChangedEvent event) {
    if (!following && event.getStructuredSelection().getFirstElement() instanceof Outline entry) {
      quietly(() -> model.pick(entry.nameSpan()));
    }
  }

  private final class Entries implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object input) {
      return entries.toArray();
    }

    @Override
    public Object[] getChildren(Object entry) {
      return ((Outline) entry).children().toArray();
    }

    @Override
    public boolean hasChildren(Object entry) {
      return !((Outline) entry).children().isEmpty();
    }

    @Override
    public @Nullable Object getParent(Object entry) {
      return null;
    }
  }

  private static final class Labels extends LabelProvider
      implements DelegatingStyledCellLabelProvider.IStyledLabelProvider {
    @Override
    public StyledString getStyledText(Object element) {
      Outline entry = (Outline) element;
      var text = new StyledString(entry.label());
      return entry.detail().equals(entry.label())
          ? text
          : text.append("  " + entry.detail(), StyledString.QUALIFIER_STYLER);
    }

    @Override
    public Image getImage(Object element) {
      return KindIcons.of(((Outline) element).kind());
    }
  }
}
