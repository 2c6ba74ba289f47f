package org.goalpost.ui.tutorial;

import java.util.List;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.part.ViewPart;
import org.goalpost.ui.Log;
import org.goalpost.ui.ResultSelection;
import org.goalpost.ui.UiThread;

/** What a new user can do first. It makes way for the first result. */
@SuppressWarnings("NullAway.Init")
public final class WelcomeView extends ViewPart {
  /** Each link's target is a command. */
  private static final List<String> OFFERS =
      List.of(
          "<a href=\"org.eclipse.ui.cheatsheets.openCheatSheet(cheatSheetId=org.goalpost.ui.tutorial)\">"
              + "Follow the tutorial</a>, which takes ten minutes.",
          "Open a model of the project Examples, and click Run.",
          "<a href=\"org.eclipse.ui.newWizard(newWizardId=org.goalpost.ui.editor.newModel)\">"
              + "Start a model</a> of your own, or <a href=\"org.goalpost.ui.openFile\">open a file</a>.");

  private Composite page;

  @Override
  public void createPartControl(Composite parent) {
    page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(16, 14).spacing(0, 10).applyTo(page);
    GridDataFactory wrapping = GridDataFactory.fillDefaults().grab(true, false).hint(100, -1);
    Label title = new Label(page, SWT.WRAP);
    title.setFont(JFaceResources.getHeaderFont());
    title.setText("Welcome to Goalpost");
    wrapping.applyTo(title);
    Label purpose = new Label(page, SWT.WRAP);
    purpose.setText("Describe a decision with several goals, and see the trade-offs.");
    wrapping.applyTo(purpose);
    for (String offer : OFFERS) {
      Link link = new Link(page, SWT.WRAP);
      link.setText(offer);
      link.addListener(SWT.Selection, event -> execute(event.text));
      wrapping.applyTo(link);
    }
    ResultSelection.get().listen(page, () -> UiThread.later(this::makeWay));
  }

  @Override
  public void setFocus() {
    page.setFocus();
  }

  private void makeWay() {
    if (!page.isDisposed() && ResultSelection.get().shown().isPresent()) {
      getSite().getPage().hideView(this);
    }
  }

  private void execute(String command) {
    try {
      getSite()
          .getService(IHandlerService.class)
          .executeCommand(getSite().getService(ICommandService.class).deserialize(command), null);
    } catch (CommandException e) {
      Log.error("The link to " + command + " cannot be followed", e);
    }
  }
}
