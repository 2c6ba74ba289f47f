package org.goalpost.ui.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.activities.WorkbenchActivityHelper;
import org.eclipse.ui.wizards.IWizardCategory;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.goalpost.ui.tests.harness.Bench;
import org.goalpost.ui.tests.harness.Find;
import org.goalpost.ui.tests.harness.Input;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Bench.class)
class MenusTest {
  private static final Pattern FOR_PROGRAMMERS =
      Pattern.compile(
          "\\b(Debug|Profile|Breakpoints?|Build|Clean|Team|Patch|Share Project|Synchroniz\\w+|Natures"
              + "|Registers|Memory|Modules|Variables|Expressions|Tasks|External Tools|Nested"
              + "|Refactoring|Version Control)\\b");

  private final List<String> offered = new ArrayList<>();

  @Test
  void noMenuOffersWhatGoalpostDoesNotDo() throws Exception {
    IFile model = Bench.file("plan.goal", "model Plan\nvar x >= 0\nminimize cost: x\n");
    Bench.open(model);
    collect(Bench.shell().getMenuBar(), "");
    collect(Find.one(Bench.shell(), StyledText.class).getMenu(), "text");
    Tree files = Find.one(Screen.view("Project Explorer"), Tree.class);
    BasicNewResourceWizard.selectAndReveal(model, Bench.page().getWorkbenchWindow());
    for (String name : List.of("Test", "plan.goal")) {
      Input.click(Find.named(files, TreeItem.class, name));
      collect(files.getMenu(), name);
    }

    for (String owner : List.of(" > Run", "text", "plan.goal")) {
      assertTrue(offered.contains(owner + " > Run As > Solve"), owner + " in " + offered);
    }
    assertEquals(1, offered.stream().filter(item -> item.contains("> Open File")).count());
    assertNothingForProgrammers();
  }

  @Test
  void norDoesAnyListOfWizardsViewsOrPreferences() {
    IWorkbench workbench = PlatformUI.getWorkbench();
    collect(workbench.getNewWizardRegistry().getRootCategory());
    collect(workbench.getImportWizardRegistry().getRootCategory());
    collect(workbench.getExportWizardRegistry().getRootCategory());
    Arrays.stream(workbench.getViewRegistry().getViews()).forEach(v -> offer(v, v.getLabel()));
    Arrays.stream(workbench.getPerspectiveRegistry().getPerspectives())
        .forEach(perspective -> offer(perspective, perspective.getLabel()));
    workbench.getPreferenceManager().getElements(0).forEach(p -> offer(p, p.getLabelText()));

    assertTrue(offered.containsAll(List.of("Folder", "Console", "Goalpost", "Appearance")));
    assertNothingForProgrammers();
  }

  private void assertNothingForProgrammers() {
    assertEquals(List.of(), offered.stream().filter(FOR_PROGRAMMERS.asPredicate()).toList());
  }

  private void collect(Menu menu, String path) {
    for (MenuItem item : Find.items(menu)) {
      String name = path + " > " + Find.text(item).replaceFirst("^\\d ", "");
      offered.add(name);
      if (item.getMenu() != null) {
        collect(item.getMenu(), name);
      }
    }
  }

  private void collect(IWizardCategory category) {
    Arrays.stream(category.getWizards()).forEach(wizard -> offer(wizard, wizard.getLabel()));
    Arrays.stream(category.getCategories()).forEach(this::collect);
  }

  private void offer(Object contribution, String label) {
    if (!WorkbenchActivityHelper.filterItem(contribution)) {
      offered.add(label);
    }
  }
}
