package org.goalpost.ui.product;

import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.goalpost.ui.Views;

/**
 * Files on the left, the model in the middle, charts on the right and figures below. Other bundles
 * stack their views on these with {@code org.eclipse.ui.perspectiveExtensions}.
 */
public final class Perspective implements IPerspectiveFactory {
  static final String ID = "org.goalpost.ui.perspective";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    IFolderLayout files = layout.createFolder("files", IPageLayout.LEFT, 0.17f, editors);
    files.addView(IPageLayout.ID_PROJECT_EXPLORER);
    // With a close button, its title does not fit on a screen 1280 wide.
    layout.getViewLayout(IPageLayout.ID_PROJECT_EXPLORER).setCloseable(false);
    layout
        .createFolder("outline", IPageLayout.BOTTOM, 0.45f, "files")
        .addView(IPageLayout.ID_OUTLINE);
    folder(layout, "charts", IPageLayout.RIGHT, 0.59f, editors, "scatter", "parallel");
    folder(
        layout,
        "details",
        IPageLayout.BOTTOM,
        0.58f,
        "charts",
        "achievement",
        "solution",
        "compare");
    IFolderLayout figures =
        folder(layout, "figures", IPageLayout.BOTTOM, 0.58f, editors, "solutions");
    figures.addView(IPageLayout.ID_PROP_SHEET);
    figures.addView(IPageLayout.ID_PROBLEM_VIEW);
    figures.addPlaceholder(Views.WELCOME);
    figures.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
    figures.addPlaceholder("org.eclipse.pde.runtime.LogView");

    layout.addShowViewShortcut(IPageLayout.ID_PROJECT_EXPLORER);
    layout.addShowViewShortcut(IPageLayout.ID_OUTLINE);
    layout.addShowViewShortcut(IPageLayout.ID_PROP_SHEET);
    layout.addShowViewShortcut(IPageLayout.ID_PROBLEM_VIEW);
    layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.folder");
    layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.file");
  }

  private static IFolderLayout folder(
      IPageLayout layout, String name, int side, float ratio, String neighbour, String... views) {
    IFolderLayout folder = layout.createFolder(name, side, ratio, neighbour);
    for (String view : views) {
      folder.addView("org.goalpost.ui." + name + "." + view);
      layout.addShowViewShortcut("org.goalpost.ui." + name + "." + view);
    }
    return folder;
  }
}
