package org.goalpost.ui.editor.part;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.IHandler;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.handlers.IHandlerService;
import org.goalpost.core.InputException;
import org.goalpost.language.ide.Commenting;
import org.goalpost.language.ide.Formatting;
import org.goalpost.language.ide.Messages;
import org.goalpost.language.ide.Renaming;
import org.goalpost.ui.Log;
import org.goalpost.ui.Widgets;
import org.jspecify.annotations.Nullable;

/** Rename, format and toggle comment, on the text page. */
final class TextCommands {
  private final TextModel model;

  TextCommands(TextModel model) {
    this.model = model;
  }

  /** The handlers live as long as the site, and work while its page is on top. */
  void activate(IWorkbenchPartSite site) {
    IHandlerService service = site.getService(IHandlerService.class);
    service.activateHandler("org.goalpost.ui.editor.rename", handler("Rename", this::rename));
    service.activateHandler("org.goalpost.ui.editor.format", handler("Format", this::format));
    service.activateHandler(
        "org.goalpost.ui.editor.toggleComment", handler("Toggle Comment", this::toggleComment));
  }

  private static IHandler handler(String title, Runnable action) {
    return new AbstractHandler() {
      @Override
      public @Nullable Object execute(ExecutionEvent event) {
        try {
          action.run();
        } catch (InputException refusal) {
          Log.refuse(title, Messages.sentences(refusal));
        }
        return null;
      }
    };
  }

  private void format() {
    BusyIndicator.showWhile(null, () -> model.apply(Formatting.of(model.checker().now())));
  }

  private void toggleComment() {
    model.apply(Commenting.toggle(model.document().get(), model.selection()));
  }

  private void rename() {
    int caret = model.selection().offset();
    String name = Renaming.target(model.checker().now(), caret).symbol().name();
    String prompt = "New name for '" + Widgets.literal(name) + "':";
    new InputDialog(model.site().getShell(), "Rename", prompt, name, null) {
      @Override
      protected void okPressed() {
        try {
          BusyIndicator.showWhile(
              null, () -> model.apply(Renaming.rename(model.checker().now(), caret, getValue())));
          super.okPressed();
        } catch (InputException refusal) {
          setErrorMessage(Messages.sentences(refusal));
        }
      }
    }.open();
  }
}
