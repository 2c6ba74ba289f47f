package org.goalpost.ui.product;

import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.actions.ContributionItemFactory;
import org.eclipse.ui.actions.NewWizardMenu;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.ide.IDEActionFactory;

/**
 * The menus and the tool bar: Eclipse's, less what serves programmers. The named groups are those
 * that the platform's own plug-ins add to.
 */
final class Menus extends ActionBarAdvisor {
  private final IWorkbenchWindow window;

  Menus(IActionBarConfigurer configurer) {
    super(configurer);
    window = configurer.getWindowConfigurer().getWindow();
  }

  @Override
  protected void fillMenuBar(IMenuManager bar) {
    bar.add(file());
    bar.add(edit());
    bar.add(navigate());
    groups(bar, "additions");
    bar.add(window());
    MenuManager help = new MenuManager("&Help", IWorkbenchActionConstants.M_HELP);
    groups(help, "helpStart", "group.main", "group.assist", "helpEnd");
    section(help, "additions");
    section(help, "group.about", ActionFactory.ABOUT);
    bar.add(help);
  }

  @Override
  protected void fillCoolBar(ICoolBarManager bar) {
    ToolBarManager file = new ToolBarManager();
    section(file, "new.group", IDEActionFactory.NEW_WIZARD_DROP_DOWN, ActionFactory.SAVE);
    section(file, "undo.group", ActionFactory.UNDO, ActionFactory.REDO);
    bar.add(new ToolBarContributionItem(file, IWorkbenchActionConstants.TOOLBAR_FILE));
    groups(bar, "additions", IWorkbenchActionConstants.GROUP_EDITOR);
  }

  private MenuManager file() {
    MenuManager menu = new MenuManager("&File", IWorkbenchActionConstants.M_FILE);
    groups(menu, "fileStart");
    MenuManager create = new MenuManager("&New", ActionFactory.NEW.getId());
    create.add(new NewWizardMenu(window));
    menu.add(create);
    groups(menu, "new.ext");
    section(menu, "close.ext", ActionFactory.CLOSE, ActionFactory.CLOSE_ALL);
    section(menu, "save.ext", ActionFactory.SAVE, ActionFactory.SAVE_AS, ActionFactory.SAVE_ALL);
    section(menu, "move.ext", ActionFactory.MOVE, ActionFactory.RENAME, ActionFactory.REFRESH);
    section(menu, "import.ext", ActionFactory.IMPORT, ActionFactory.EXPORT);
    section(menu, "additions");
    section(menu, "fileEnd", ActionFactory.QUIT);
    return menu;
  }

  private MenuManager edit() {
    MenuManager menu = new MenuManager("&Edit", IWorkbenchActionConstants.M_EDIT);
    groups(menu, "editStart");
    section(menu, "undo.ext", ActionFactory.UNDO, ActionFactory.REDO);
    section(menu, "cut.ext", ActionFactory.CUT, ActionFactory.COPY, ActionFactory.PASTE);
    section(menu, "select.ext", ActionFactory.DELETE, ActionFactory.SELECT_ALL);
    section(menu, "find.ext", ActionFactory.FIND);
    groups(menu, "add.ext", "editEnd");
    section(menu, "additions");
    return menu;
  }

  private MenuManager navigate() {
    MenuManager menu = new MenuManager("&Navigate", IWorkbenchActionConstants.M_NAVIGATE);
    groups(menu, "navStart", "open.ext", "open.ext2", "open.ext3", "open.ext4", "show.ext");
    section(menu, "additions");
    section(menu, "navEnd", ActionFactory.BACKWARD_HISTORY, ActionFactory.FORWARD_HISTORY);
    return menu;
  }

  private MenuManager window() {
    MenuManager menu = new MenuManager("&Window", IWorkbenchActionConstants.M_WINDOW);
    MenuManager views = new MenuManager("Show &View", "showView");
    views.add(ContributionItemFactory.VIEWS_SHORTLIST.create(window));
    menu.add(views);
    section(menu, "layout", ActionFactory.RESET_PERSPECTIVE);
    section(menu, "additions");
    section(menu, "preferences.ext", ActionFactory.PREFERENCES);
    return menu;
  }

  /** A rule, some actions, and then the group of that name. */
  private void section(IContributionManager menu, String group, ActionFactory... factories) {
    menu.add(new Separator());
    for (ActionFactory factory : factories) {
      if (getAction(factory.getId()) == null) {
        ActionFactory.IWorkbenchAction action = factory.create(window);
        action.setId(factory.getId());
        register(action);
      }
      menu.add(getAction(factory.getId()));
    }
    groups(menu, group);
  }

  private static void groups(IContributionManager menu, String... names) {
    for (String name : names) {
      menu.add(new GroupMarker(name));
    }
  }
}
