package org.goalpost.ui.editor.part;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.handlers.IHandlerActivation;
import org.eclipse.ui.handlers.IHandlerService;
import org.goalpost.language.ide.Snapshot;
import org.goalpost.ui.editor.EditedModel;
import org.goalpost.ui.editor.ModelPage;
import org.jspecify.annotations.Nullable;

/** One contributed page in one editor. A page that fails is logged, and the others work on. */
final class PageSlot {
  private final IConfigurationElement declaration;
  private final ModelPage page;
  private final List<IHandlerActivation> handlers = new ArrayList<>();
  private @Nullable Composite frame;

  private PageSlot(IConfigurationElement declaration) throws CoreException {
    this.declaration = declaration;
    this.page = (ModelPage) declaration.createExecutableExtension("class");
  }

  /** A new instance of each page, from left to right. */
  static List<PageSlot> contributed() {
    List<PageSlot> slots = new ArrayList<>();
    for (IConfigurationElement declaration :
        Platform.getExtensionRegistry()
            .getConfigurationElementsFor("org.goalpost.ui.editor.pages")) {
      SafeRunner.run(() -> slots.add(new PageSlot(declaration)));
    }
    slots.sort(Comparator.comparingInt(PageSlot::order));
    return slots;
  }

  private int order() {
    String order = declaration.getAttribute("order");
    return order != null && order.matches("\\d{1,9}") ? Integer.parseInt(order) : Integer.MAX_VALUE;
  }

  String id() {
    return declaration.getAttribute("id");
  }

  String name() {
    return declaration.getAttribute("name");
  }

  boolean suits(Snapshot snapshot) {
    return Boolean.TRUE.equals(SafeRunner.run(() -> page.suits(snapshot)));
  }

  boolean hasTab() {
    return frame != null && !frame.isDisposed();
  }

  Composite createFrame(Composite parent) {
    frame = new Composite(parent, SWT.NONE);
    frame.setLayout(new FillLayout());
    return frame;
  }

  void show(EditedModel model) {
    Composite parent = Objects.requireNonNull(frame);
    if (parent.getChildren().length == 0) {
      SafeRunner.run(() -> page.create(parent, model));
      parent.layout();
    }
    IHandlerService service = model.site().getService(IHandlerService.class);
    page.commands()
        .forEach(
            (id, action) -> handlers.add(service.activateHandler(id, new PageCommand(action))));
    SafeRunner.run(() -> page.setShown(true));
  }

  void hide() {
    handlers.forEach(handler -> handler.getHandlerService().deactivateHandler(handler));
    handlers.clear();
    SafeRunner.run(() -> page.setShown(false));
  }

  @Nullable ISelectionProvider selectionProvider() {
    return page.selectionProvider().orElse(null);
  }

  <T> Optional<T> adapter(Class<T> type) {
    return page.adapter(type);
  }

  /** While it is not handled, the key goes to the widget that has the focus. */
  private static final class PageCommand extends AbstractHandler {
    private final Runnable action;

    PageCommand(Runnable action) {
      this.action = action;
    }

    @Override
    public boolean isHandled() {
      Control focus = Display.getCurrent() == null ? null : Display.getCurrent().getFocusControl();
      return !(focus instanceof Text || focus instanceof StyledText || focus instanceof Combo);
    }

    @Override
    public @Nullable Object execute(ExecutionEvent event) {
      action.run();
      return null;
    }
  }
}
