package org.goalpost.method.front.tests;

import java.io.IOException;
import java.util.Map;
import org.goalpost.core.result.Result;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PublishedFrontTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "aira/2AP05.lp",
        "aira/3AP05.lp",
        "aira/4AP05.lp",
        "aira/3KP10.lp",
        "aira/4KP10.lp",
        "mobkp/2D_25",
        "mobkp/3D_20",
        "voptlib-knapsack/2KP50-11",
        "voptlib-knapsack/2KP50-92",
        "voptlib-partitioning/didactic",
        "voptlib-partitioning/sppnw32",
        "voptlib-partitioning/sppnw41"
      })
  void isReproducedPointForPoint(String name) throws IOException {
    PublishedFront published = PublishedFront.read(name);
    Result result = Fronts.solve(published.problem(), "", 2, Map.of());
    Fronts.assertExactly(published.points(), result, name);
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(
      strings = {
        "aira/2KP50.lp",
        "mobkp/4D_20",
        "voptlib-knapsack/2KP50-50",
        "aira/moip_2_30_1_knapsack.mop",
        "mobkp/2D_100",
        "mobkp/3D_50",
        "mobkp/5D_20",
        "mobkp/6D_20",
        "voptlib-knapsack/2KP100-50"
      })
  void aLargeOneIsReproducedPointForPoint(String name) throws IOException {
    isReproducedPointForPoint(name);
  }
}
