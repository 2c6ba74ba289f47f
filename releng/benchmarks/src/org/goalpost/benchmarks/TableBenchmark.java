package org.goalpost.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.goalpost.core.Table;
import org.goalpost.io.AtomicFile;
import org.goalpost.io.table.CsvWriter;
import org.goalpost.io.table.DataTable;
import org.goalpost.io.table.TableOptions;
import org.goalpost.io.table.TableReader;
import org.goalpost.io.table.XlsxWriter;

/** What it costs to work out how a file was saved, against a parser that is told. */
final class TableBenchmark implements Benchmark {
  private static final int COLUMNS = 10;

  @Override
  public void run(Bench bench) throws Exception {
    Random random = new Random(1);
    Table table =
        new Table(
            IntStream.range(0, COLUMNS).mapToObj(c -> "asset" + c).toList(),
            Stream.generate(() -> row(random)).limit(bench.quick() ? 1000 : 100_000).toList());
    Path csv = Files.createTempFile("prices", ".csv");
    Path xlsx = Files.createTempFile("prices", ".xlsx");
    try {
      AtomicFile.write(csv, out -> CsvWriter.write(table, out));
      AtomicFile.write(xlsx, out -> XlsxWriter.write(Map.of("prices", table), out));
      var plain = bench.time("Commons CSV and parseDouble", 5, () -> plainSum(csv));
      var text = bench.time("table reader, CSV", 5, () -> sum(csv));
      var workbook = bench.time("table reader, XLSX", 3, () -> sum(xlsx));
      bench.check(plain.value().equals(text.value()), "the sum of the CSV file");
      bench.check(plain.value().equals(workbook.value()), "the sum of the workbook");
      bench.speedUp(text, plain);
    } finally {
      Files.delete(csv);
      Files.delete(xlsx);
    }
  }

  /** Three decimals are the hard case, since they could be thousands. */
  private static List<Object> row(Random random) {
    return random.ints(COLUMNS, 1, 500_000).<Object>mapToObj(n -> n / 1000.0).toList();
  }

  private static double sum(Path file) {
    DataTable table = TableReader.read(file, TableOptions.DEFAULT, doubt -> {});
    return IntStream.range(0, table.rowCount() * COLUMNS)
        .mapToDouble(i -> table.number(i / COLUMNS, i % COLUMNS))
        .sum();
  }

  private static double plainSum(Path file) throws IOException {
    try (CSVParser parser = CSVParser.parse(file, StandardCharsets.UTF_8, CSVFormat.RFC4180)) {
      return parser.stream()
          .skip(1)
          .flatMap(row -> row.stream())
          .mapToDouble(Double::parseDouble)
          .sum();
    }
  }
}
