package org.goalpost.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import org.goalpost.core.InputException;
import org.goalpost.testing.Damage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever a file holds, it is read, or refused with its name; nothing else is ever thrown. */
class TableFuzzTest {
  private static final String CSV =
      "Title\n\nname;price;since\n\"a;b\";1.234,5;01/02/2024\nCafé;(3);15 Mar 2024\nTotal;1.231,5;\n";

  @TempDir Path folder;
  private final Random random = new Random(4);

  @Test
  void damagedText() throws IOException {
    int read = 0;
    for (int trial = 0; trial < Damage.TRIALS; trial++) {
      byte[] bytes = Damage.to(CSV, random).getBytes(UTF_8);
      if (trial % 4 == 0) {
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      }
      read += cells(bytes, "").isPresent() ? 1 : 0;
    }
    assertTrue(read > Damage.TRIALS / 4, "only " + read + " were read");
  }

  @Test
  void damagedParts() throws IOException {
    int read = 0;
    for (int trial = 0; trial < Damage.TRIALS; trial++) {
      Map<String, String> parts = Workbooks.prices();
      String name = List.copyOf(parts.keySet()).get(random.nextInt(parts.size()));
      parts.put(name, Damage.to(parts.get(name), random));
      read += cells(Workbooks.zip(parts), "").isPresent() ? 1 : 0;
    }
    assertTrue(read > 0);
  }

  @Test
  void aWorkbookDamagedOnTheWayNeverGivesOtherValues() throws IOException {
    byte[] whole = Workbooks.zip(Workbooks.prices());
    List<Object> expected = cells(whole, "Prices").orElseThrow();
    for (int trial = 0; trial < Damage.TRIALS; trial++) {
      byte[] bytes =
          Arrays.copyOf(whole, trial % 10 == 0 ? random.nextInt(1, whole.length) : whole.length);
      bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
      cells(bytes, "Prices").ifPresent(cells -> assertEquals(expected, cells));
    }
  }

  private Optional<List<Object>> cells(byte[] bytes, String sheet) throws IOException {
    Path file = Files.write(folder.resolve("fuzzed"), bytes);
    return attempt(() -> TableReader.read(file, TableOptions.DEFAULT.withSheet(sheet), doubt -> {}))
        .map(this::cells);
  }

  private List<Object> cells(DataTable table) {
    List<Object> cells = new ArrayList<>(table.columns());
    for (int i = 0; i < table.rowCount() * table.columns().size(); i++) {
      int row = i / table.columns().size();
      int column = i % table.columns().size();
      cells.add(table.text(row, column));
      attempt(() -> table.date(row, column)).ifPresent(cells::add);
      attempt(() -> table.number(row, column)).ifPresent(n -> assertTrue(Double.isFinite(n)));
    }
    return cells;
  }

  private <T> Optional<T> attempt(Supplier<T> action) {
    try {
      return Optional.of(action.get());
    } catch (InputException refusal) {
      assertTrue(refusal.getMessage().startsWith(folder.toString()), refusal::getMessage);
      return Optional.empty();
    }
  }
}
