package org.goalpost.ui.tests.sirius;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.goalpost.core.Table;
import org.goalpost.core.method.Status;
import org.goalpost.core.problem.Sense;
import org.goalpost.core.result.Result;
import org.goalpost.core.result.Solution;
import org.goalpost.language.ParsedModel;
import org.goalpost.language.source.ModelText;
import org.goalpost.model.core.Model;
import org.goalpost.model.supplychain.Link;
import org.goalpost.model.supplychain.Site;
import org.goalpost.model.supplychain.SupplyChain;
import org.goalpost.model.supplychain.SupplyChainPackage;
import org.goalpost.sirius.EditServices;
import org.goalpost.sirius.LabelServices;
import org.goalpost.sirius.SolutionServices;
import org.goalpost.ui.ResultSelection;
import org.goalpost.ui.ShownResult;
import org.goalpost.ui.editor.EditedModel;
import org.goalpost.ui.tests.harness.Bench;
import org.goalpost.ui.tests.harness.Find;
import org.goalpost.ui.tests.harness.Wait;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.function.Executable;

/** The services, called as Sirius calls them, on a file that EMF has loaded. */
@ExtendWith(Bench.class)
class ServicesTest {
  private static final String CHAIN =
      """
      supply chain Café // the name
      supplier   A { supply 10 }
      /* built? */ plant P { investment 5, capacity 8 }
      customer C { demand 4 }
      link A -> P cost 1
      link P -> C cost 2
      minimize cost: totalCost
      """;

  private final EditServices edits = new EditServices();
  private final LabelServices labels = new LabelServices();
  private IFile file;
  private Resource resource;
  private SupplyChain chain;

  private void load(byte[] bytes) throws CoreException {
    file = Bench.project().getFile("chain.goal");
    file.write(bytes, true, false, false, null);
    resource =
        new ResourceSetImpl()
            .getResource(URI.createPlatformResourceURI("/Test/chain.goal", true), true);
    chain = (SupplyChain) resource.getContents().get(0);
  }

  private void load(String text) throws CoreException {
    load(text.getBytes(StandardCharsets.UTF_8));
  }

  private String saved() throws Exception {
    resource.save(Map.of());
    return file.readString();
  }

  private Site site(String fragment) {
    return (Site) resource.getEObject(fragment);
  }

  private Link link(String ends) {
    return (Link) resource.getEObject("Link:" + ends);
  }

  private static void assertRefused(String reason, Executable edit) {
    Wait.dialog(
        "Model Not Changed",
        edit,
        dialog -> {
          assertTrue(Find.texts(dialog).contains(reason), Find.texts(dialog));
          dialog.close();
        });
  }

  @Test
  void editsChangeOnlyTheirOwnTextAndKeepTheObjects() throws Exception {
    load(CHAIN);
    Site plant = site("Plant:P");
    Link link = link("P:C");
    edits.rename(plant, "Big plant");
    edits.addCustomer(chain);
    edits.endAt(link, site("Customer:Customer1"));
    edits.changeCost(link, "2.5");
    edits.linkTo(site("Supplier:A"), site("Customer:C"));
    assertEquals(
        """
        supply chain Café // the name
        supplier   A { supply 10 }
        /* built? */ plant "Big plant" { investment 5, capacity 8 }
        customer C { demand 4 }
        customer Customer1
        link A -> "Big plant" cost 1
        link "Big plant" -> Customer1 cost 2.5
        link A -> C
        minimize cost: totalCost
        """,
        saved());
    assertSame(plant, site("Plant:Big+plant"));
    assertSame(link, link("Big+plant:Customer1"));
    assertEquals("Big plant\ncapacity 8\ninvestment 5", labels.label(plant));
    assertEquals("2.5 →Customer1", labels.label(link));
  }

  @Test
  void theObjectsEqualTheTextAfterRandomEditsAndUndoRestoresEveryByte() throws Exception {
    byte[] original = CHAIN.replace("\n", "\r\n").getBytes("windows-1252");
    load(original);
    var random = new Random(3);
    var recorder = new ChangeRecorder(resource);
    for (int step = 0; step < 40; step++) {
      edits.addWarehouse(chain);
      List<Site> sites =
          List.copyOf(
              EcoreUtil.getObjectsByType(
                  chain.getStatements(), SupplyChainPackage.Literals.WAREHOUSE));
      Site one = sites.get(random.nextInt(sites.size()));
      Site other = sites.get(random.nextInt(sites.size()));
      switch (random.nextInt(4)) {
        case 0 -> edits.remove(one);
        case 1 -> edits.rename(one, "é " + step);
        default -> {
          if (edits.canLinkTo(one, other)) {
            edits.linkTo(one, other);
          }
        }
      }
      var out = new ByteArrayOutputStream();
      resource.save(out, Map.of());
      Model parsed =
          ParsedModel.of(ModelText.of(out.toString("windows-1252"))).model().orElseThrow();
      assertTrue(EcoreUtil.equals(parsed, chain), out::toString);
    }
    recorder.endRecording().apply();
    resource.save(Map.of());
    assertArrayEquals(original, file.readAllBytes());
  }

  @Test
  void aSyntaxErrorBlocksEditsAndSavingLosesNothing() throws Exception {
    String broken = CHAIN.replace("supply 10 }", "supply 10 ");
    load(broken);
    assertTrue(labels.whyReadOnly(chain).contains("syntax error on line"));
    assertEquals("2 →C", labels.label(link("P:C")));
    assertEquals("1 →P", labels.label(link("A:P")));
    assertEquals("A", labels.label(site("Supplier:A")));
    assertRefused("syntax error", () -> edits.rename(site("Plant:P"), "Q"));
    assertEquals(broken, saved());
  }

  @Test
  void aTakenNameAndUnsavedTextAreRefused() throws Exception {
    load(CHAIN);
    assertRefused("already used", () -> edits.rename(site("Plant:P"), "C"));
    Bench.open(file).getAdapter(EditedModel.class).document().replace(0, 0, "// new\n");
    assertRefused("unsaved changes", () -> edits.addPlant(chain));
    assertEquals("P", site("Plant:P").getName());
  }

  @Test
  void aReloadFindsEachObjectByItsName() throws Exception {
    load(CHAIN);
    Link old = link("P:C");
    resource.unload();
    Bench.file("chain.goal", CHAIN.replace("link A", "plant New\nlink A -> New\nlink A"));
    assertEquals("2 →C", labels.label((Link) EcoreUtil.resolve(old, resource.getResourceSet())));
  }

  @Test
  void validationPutsEachFindingOnItsShape() throws Exception {
    load(CHAIN.replace("capacity 8", "capacity lots").replace("P -> C", "P -> Nowhere"));
    assertTrue(labels.errors(site("Plant:P")).contains("lots"));
    assertTrue(labels.errors(chain).contains("Nowhere"));
    assertTrue(labels.hasNoErrors(site("Supplier:A")));
  }

  @Test
  void theSolutionLayerShowsTheChosenSolutionUntilTheModelChanges() throws Exception {
    load(CHAIN);
    var solutions = new SolutionServices();
    assertFalse(solutions.isSolved(link("A:P")));
    Map<String, Table> tables =
        Map.of(
            "sites", new Table(List.of("site", "open"), List.of(List.of("P", "yes"))),
            "usage",
                new Table(List.of("site", "used", "capacity"), List.of(List.of("P", 4.0, 8.0))),
            "flows", new Table(List.of("from", "to", "quantity"), List.of(List.of("A", "P", 4.0))));
    var solution =
        new Solution(
            "",
            true,
            OptionalDouble.empty(),
            Map.of("cost", 17.0),
            List.of(),
            List.of(),
            Map.of(),
            Map.of(),
            tables);
    var result =
        new Result(
            "Café",
            "",
            "",
            0,
            Status.OPTIMAL,
            Optional.empty(),
            Map.of("cost", Sense.MINIMIZE),
            List.of(solution),
            Map.of(),
            List.of(),
            List.of(),
            List.of());
    ResultSelection.get()
        .show(ShownResult.finished("Run", file, ShownResult.fingerprintOf(file), result));
    assertEquals("Solution 1\ncost 17", solutions.solutionTitle(chain));
    assertTrue(solutions.solvedLabel(site("Plant:P")).startsWith("P: open\nuses 4 of 8"));
    assertEquals("4 →P", solutions.solvedLabel(link("A:P")));
    assertTrue(solutions.isIdle(link("P:C")));

    edits.changeCost(link("A:P"), "9");
    assertFalse(solutions.isSolved(link("A:P")));
    assertTrue(solutions.solutionTitle(chain).contains("has changed"));
  }
}
