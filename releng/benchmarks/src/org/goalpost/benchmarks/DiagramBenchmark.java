package org.goalpost.benchmarks;

import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.goalpost.diagram.layout.NetworkLayout;
import org.goalpost.diagram.layout.Placement;
import org.goalpost.diagram.scene.Drawing;
import org.goalpost.diagram.scene.Edge;
import org.goalpost.diagram.scene.NetworkScene;
import org.goalpost.diagram.scene.Scene;
import org.goalpost.diagram.source.Source;
import org.goalpost.language.source.ModelText;
import org.goalpost.testing.Networks;
import org.goalpost.testing.Repository;

/**
 * A network of 500 sites and 5,000 links: its layout against ELK's default settings, and then its
 * opening and dragging in a real workbench, on a virtual display without graphics hardware.
 */
final class DiagramBenchmark implements Benchmark {
  @Override
  public void run(Bench bench) throws Exception {
    int sites = bench.quick() ? 100 : 500;
    ModelText text = ModelText.of(Networks.random(sites));
    Scene scene =
        bench.time("read and check the model", 3, () -> NetworkScene.of(Source.of(text))).value();
    var ours = bench.time("layout", 3, () -> Placement.draw(scene, NetworkLayout.of(scene)));
    Drawing drawing = ours.value();
    bench.check(drawing.routes().size() == 10 * sites, "every link has a route");
    bench.check(Set.copyOf(drawing.boxes()).size() == sites, "every site has a place of its own");
    bench.speedUp(ours, bench.time("ELK layered with its defaults", 1, () -> plainElk(scene)));
    if (!bench.quick()) {
      inWorkbench(bench);
    }
  }

  private static ElkNode plainElk(Scene scene) {
    ElkNode graph = ElkGraphUtil.createGraph();
    scene
        .nodes()
        .forEach(node -> ElkGraphUtil.createNode(graph).setDimensions(node.width(), node.height()));
    for (Edge edge : scene.edges()) {
      ElkGraphUtil.createSimpleEdge(
          graph.getChildren().get(edge.from()), graph.getChildren().get(edge.to()));
    }
    new LayeredLayoutProvider().layout(graph, new NullElkProgressMonitor());
    return graph;
  }

  private static void inWorkbench(Bench bench) throws Exception {
    Path timings = Repository.root().resolve("target/diagram-timings.txt");
    Files.deleteIfExists(timings);
    var command =
        new ProcessBuilder(
            Repository.root().resolve("goalpost").toString(), "test", "--slow", "ui");
    command.environment().put("GOALPOST_TEST_PATTERN", "LargeNetworkTest");
    int status =
        command.redirectOutput(Redirect.DISCARD).redirectError(Redirect.INHERIT).start().waitFor();
    bench.check(status == 0, "the workbench opens and edits the network");
    Map<String, Double> seconds = new HashMap<>();
    for (String line : Files.readAllLines(timings)) {
      String[] parts = line.split("=");
      seconds.put(parts[0], Double.parseDouble(parts[1]));
      bench.figure(parts[0], Double.parseDouble(parts[1]), "s");
    }
    bench.figure(
        "a frame of a drag against painting all",
        seconds.get("first frame of a drag, which paints all, whole network")
            / seconds.get("one frame of a drag, whole network"),
        "times as fast");
  }
}
