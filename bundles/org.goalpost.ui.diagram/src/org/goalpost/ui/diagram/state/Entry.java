package org.goalpost.ui.diagram.state;

import java.util.function.Predicate;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.IExecutionListener;
import org.eclipse.core.commands.NotHandledException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;

/**
 * Hands over what is typed into a field: on Enter, on leaving it, and before any click or command
 * elsewhere, since Run and Save take no focus. Escape brings back the model's value.
 */
public final class Entry {
  private final Text text;
  private final Predicate<String> accept;
  private String value = "";
  private boolean busy;

  /** The field keeps a text that {@code accept} turns down, so that it can be corrected. */
  public Entry(Text text, Predicate<String> accept) {
    this.text = text;
    this.accept = accept;
    text.addListener(SWT.DefaultSelection, event -> commit());
    text.addListener(SWT.FocusOut, event -> commit());
    text.addListener(
        SWT.Traverse,
        event -> {
          if (event.detail == SWT.TRAVERSE_ESCAPE) {
            text.setText(value);
            text.selectAll();
          }
        });
    commitBeforeOtherWork();
  }

  /** Shows the model's value. Unless forced, what has been typed stays while that value does. */
  public void show(String now, boolean force) {
    if ((force || !now.equals(value)) && !now.equals(text.getText())) {
      text.setText(now);
    }
    value = now;
  }

  /** Whether the field holds nothing that the model lacks. */
  public boolean commit() {
    if (busy || text.isDisposed() || text.getText().equals(value)) {
      return true;
    }
    busy = true;
    try {
      String typed = text.getText();
      boolean accepted = accept.test(typed);
      value = accepted ? typed : value;
      return accepted;
    } finally {
      busy = false;
    }
  }

  private void commitBeforeOtherWork() {
    Listener click =
        event -> {
          if (event.widget != text && text.isFocusControl()) {
            commit();
          }
        };
    IExecutionListener command =
        new IExecutionListener() {
          @Override
          public void preExecute(String id, ExecutionEvent event) {
            if (text.isFocusControl() && !id.startsWith("org.eclipse.ui.edit.")) {
              commit();
            }
          }

          @Override
          public void notHandled(String id, NotHandledException exception) {}

          @Override
          public void postExecuteFailure(String id, ExecutionException exception) {}

          @Override
          public void postExecuteSuccess(String id, Object result) {}
        };
    ICommandService commands = PlatformUI.getWorkbench().getService(ICommandService.class);
    commands.addExecutionListener(command);
    text.getDisplay().addFilter(SWT.MouseDown, click);
    text.addDisposeListener(
        event -> {
          busy = true;
          commands.removeExecutionListener(command);
          event.display.removeFilter(SWT.MouseDown, click);
        });
  }
}
