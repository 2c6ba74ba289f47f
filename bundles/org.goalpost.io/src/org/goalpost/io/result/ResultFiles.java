package org.goalpost.io.result;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.goalpost.core.InputException;
import org.goalpost.core.Table;
import org.goalpost.io.AtomicFile;
import org.goalpost.io.FileFaults;
import org.goalpost.io.table.CsvWriter;
import org.goalpost.io.table.XlsxWriter;

/** A result as files in a folder: {@code result.json}, {@code result.xlsx} and a CSV a table. */
public final class ResultFiles {
  private static final String JSON = "result.json";

  private ResultFiles() {}

  /**
   * Writes each file whole or not at all, and returns them. CSV files of an earlier result in that
   * folder are removed if this one has no such table, so that the two are never mixed.
   *
   * @throws InputException if one cannot be written
   */
  public static List<Path> write(SavedResult saved, Path folder) {
    Map<String, Table> tables = ResultTables.all(saved.result());
    Set<String> stale = earlierCsvFiles(folder.resolve(JSON));
    List<Path> files =
        new ArrayList<>(List.of(folder.resolve(JSON), folder.resolve("result.xlsx")));
    ResultJson.save(saved, files.get(0));
    AtomicFile.write(files.get(1), out -> XlsxWriter.write(tables, out));
    csvFiles(tables)
        .forEach(
            (name, table) -> {
              AtomicFile.write(
                  folder.resolve(name),
                  out -> CsvWriter.write(ResultTables.noticed(table, saved.result()), out));
              files.add(folder.resolve(name));
              stale.remove(name);
            });
    for (String name : stale) {
      try {
        Files.deleteIfExists(folder.resolve(name));
      } catch (IOException e) {
        throw FileFaults.writing(folder.resolve(name), e);
      }
    }
    return files;
  }

  private static Set<String> earlierCsvFiles(Path json) {
    try {
      return new HashSet<>(csvFiles(ResultTables.all(ResultJson.read(json).result())).keySet());
    } catch (InputException noEarlierResult) {
      return new HashSet<>();
    }
  }

  /** The prefix keeps a table such as {@code sites} from replacing the model's own data. */
  private static Map<String, Table> csvFiles(Map<String, Table> tables) {
    Map<String, Table> files = new LinkedHashMap<>();
    tables.forEach(
        (name, table) -> {
          String plain = name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", "-");
          String stem = "result-" + plain.replaceFirst("^(.{50}).+", "$1");
          String file = stem + ".csv";
          for (int copy = 2; files.containsKey(file); copy++) {
            file = stem + "-" + copy + ".csv";
          }
          files.put(file, table);
        });
    return files;
  }
}
