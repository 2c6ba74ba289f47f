package org.goalpost.ui.tests.sirius;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.goalpost.sirius.OpenInSirius;
import org.goalpost.sirius.Registration;
import org.goalpost.ui.tests.harness.Bench;
import org.goalpost.ui.tests.harness.Find;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Bench.class)
class ViewpointTest {
  private static String description() throws IOException {
    try (InputStream in = new URL("platform:/plugin/" + Registration.DESCRIPTION).openStream()) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  @Test
  void theDescriptionFitsTheMetamodelAndTheServices() throws Exception {
    assertEquals(Set.of(), Description.faults(description()));
    String viewpoint = OpenInSirius.VIEWPOINT.replaceAll(".*/", "");
    assertTrue(description().contains("<ownedViewpoints name=\"" + viewpoint + "\""));
  }

  @Test
  void eachKindOfRenameWouldBeCaught() throws Exception {
    Map<String, String> renames =
        Map.of(
            "supplychain::Plant", "supplychain::Factory",
            "feature:target", "feature:destination",
            "self.costText", "self.priceText",
            "self.rename(", "self.changeCost(",
            "sirius.EditServices", "sirius.Edits",
            "supplychain:1#", "supplychain:2#",
            "name=\"Delete\"", "name=\"Erase\"");
    for (var rename : renames.entrySet()) {
      String renamed = description().replace(rename.getKey(), rename.getValue());
      assertNotEquals(Set.of(), Description.faults(renamed), rename.getKey());
    }
  }

  @Test
  void theMenuOffersSiriusOnlyWhereItIsInstalled() throws Exception {
    IFile file = Bench.file("chain.goal", "supply chain Chain\n");
    var explorer = Bench.page().showView(IPageLayout.ID_PROJECT_EXPLORER);
    ((ISetSelectionTarget) explorer).selectReveal(new StructuredSelection(file));
    Tree tree = Find.named(Bench.shell(), TreeItem.class, "chain.goal").getParent();
    List<String> items = Find.items(tree.getMenu()).stream().map(Find::text).toList();
    assertTrue(items.contains("Open"), items::toString);
    assertEquals(
        Platform.getBundle("org.eclipse.sirius.diagram.ui") != null,
        items.contains("Open in Sirius"));
  }
}
