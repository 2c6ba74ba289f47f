package org.goalpost.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.goalpost.core.InputException;
import org.goalpost.diagram.layout.PositionsFile;
import org.goalpost.diagram.scene.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PositionsFileTest {
  private static final Map<String, Point> CORNERS =
      Map.of("Zürich \"2\"", new Point(-5, 7), "A", new Point(0, 120));

  @TempDir Path folder;

  private PositionsFile file() {
    return PositionsFile.beside(folder.resolve("m.goal"));
  }

  @Test
  void formatOneStaysAsItIs() throws IOException {
    assertEquals(Map.of(), file().read());
    file().write(CORNERS);
    assertEquals(
        """
        {
          "format": 1,
          "sites": {
            "A": [0, 120],
            "Zürich \\"2\\"": [-5, 7]
          }
        }
        """,
        Files.readString(folder.resolve("m.goal.layout")));
    assertEquals(CORNERS, file().read());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "[]",
        "{\"format\": 1",
        "{\"sites\": {}}",
        "{\"format\": 1, \"sites\": {\"A\": [1]}}",
        "{\"format\": 1, \"sites\": {\"A\": [\"x\", null]}}",
        "{\"format\": 1, \"sites\": {\"A\": [1e99, 0]}}",
        "<<<<<<< HEAD"
      })
  void aDamagedFileIsNamedAndCanBeReplaced(String text) throws IOException {
    Files.writeString(file().path(), text);
    String message = assertThrows(InputException.class, file()::read).getMessage();
    assertTrue(message.contains("m.goal.layout: the file of positions is damaged"), message);
    file().write(CORNERS);
    assertEquals(CORNERS, file().read());
  }

  @Test
  void aLaterVersionsFileIsLeftAlone() throws IOException {
    Files.writeString(file().path(), "{\"format\": 2}");
    assertTrue(
        assertThrows(InputException.class, file()::read).getMessage().contains("later version"));
    assertThrows(InputException.class, () -> file().write(CORNERS));
    assertEquals("{\"format\": 2}", Files.readString(file().path()));
  }
}
