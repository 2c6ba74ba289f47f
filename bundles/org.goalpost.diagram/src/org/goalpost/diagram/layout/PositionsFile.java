package org.goalpost.diagram.layout;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.goalpost.core.InputException;
import org.goalpost.core.SourceLocation;
import org.goalpost.diagram.scene.Point;
import org.goalpost.io.AtomicFile;
import org.goalpost.io.DecodedText;

/** Where the sites of {@code wine.goal} stand: {@code wine.goal.layout}, with a line for each. */
public record PositionsFile(Path path) {
  private static final int FORMAT = 1;
  private static final double FARTHEST = 1e6;

  public static PositionsFile beside(Path model) {
    return new PositionsFile(model.resolveSibling(model.getFileName() + ".layout"));
  }

  /**
   * The top left corners by the sites' names; none if there is no file.
   *
   * @throws InputException if it is damaged, or from a later version
   */
  public Map<String, Point> read() {
    Map<String, Point> corners = new HashMap<>();
    if (!Files.exists(path)) {
      return corners;
    }
    requireNotNewer();
    try {
      JsonObject root = root();
      if (!root.has("format") || !(root.get("sites") instanceof JsonObject sites)) {
        throw damaged();
      }
      sites.asMap().forEach((name, value) -> corners.put(name, point(value.getAsJsonArray())));
    } catch (JsonParseException
        | IllegalStateException
        | UnsupportedOperationException
        | NumberFormatException e) {
      throw damaged();
    }
    return corners;
  }

  /**
   * Replaces the file. Names are sorted, so that a move changes one line.
   *
   * @throws InputException if it cannot be written, or is from a later version
   */
  public void write(Map<String, Point> corners) {
    requireNotNewer();
    String sites =
        new TreeMap<>(corners)
            .entrySet().stream()
                .map(site -> line(site.getKey(), site.getValue()))
                .collect(Collectors.joining(","));
    AtomicFile.writeText(
        path, "{\n  \"format\": " + FORMAT + ",\n  \"sites\": {" + sites + "\n  }\n}\n");
  }

  private static String line(String name, Point corner) {
    return "\n    "
        + new JsonPrimitive(name)
        + ": ["
        + Math.round(corner.x())
        + ", "
        + Math.round(corner.y())
        + "]";
  }

  private JsonObject root() {
    return JsonParser.parseString(DecodedText.read(path).text()).getAsJsonObject();
  }

  private Point point(JsonArray pair) {
    if (pair.size() != 2) {
      throw damaged();
    }
    var corner = new Point(pair.get(0).getAsDouble(), pair.get(1).getAsDouble());
    if (!(Math.abs(corner.x()) <= FARTHEST && Math.abs(corner.y()) <= FARTHEST)) {
      throw damaged();
    }
    return corner;
  }

  private void requireNotNewer() {
    boolean newer;
    try {
      newer =
          root().get("format") instanceof JsonPrimitive format
              && format.isNumber()
              && format.getAsDouble() > FORMAT;
    } catch (InputException | JsonParseException | IllegalStateException absentOrDamaged) {
      newer = false;
    }
    if (newer) {
      throw fault(
          "was written by a later version of Goalpost", "Update Goalpost, or delete the file.");
    }
  }

  private InputException damaged() {
    return fault("is damaged", "Moving a site writes it anew.");
  }

  private InputException fault(String cause, String advice) {
    return new InputException(
        SourceLocation.of(path.toString()), "the file of positions " + cause, advice);
  }
}
