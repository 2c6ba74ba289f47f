package org.goalpost.domain.treatment.dicom;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.InputException;
import org.goalpost.domain.treatment.Plans;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DicomImporterTest {
  private static final int TRIALS = Integer.getInteger("goalpost.fuzz", 400);
  private static final Export EXPLICIT = new Export(true, false);

  @TempDir Path folder;
  private final List<Diagnostic> warnings = new ArrayList<>();

  private String imported(byte[] plan, byte[] structures) throws IOException {
    Files.write(folder.resolve("RS.Roe.dcm"), structures);
    return new DicomImporter()
        .toModel(Files.write(folder.resolve("plan.dcm"), plan), warnings::add);
  }

  @ParameterizedTest
  @CsvSource({"true, true", "true, false", "false, true", "false, false"})
  void everyEncodingGivesThePlan(boolean explicit, boolean delimited) throws IOException {
    Export export = new Export(explicit, delimited);
    String text = imported(export.plan(), export.structures());
    assertTrue(text.contains("dwell (0, 0, 5) current 5 s,\n  dwell (0, 0, 0) current 15 s"), text);
    assertTrue(text.contains("prescription 7 Gy"), text);
    assertEquals(1.6, Plans.dose(Plans.solve(text, "evaluate"), "Structure", "volume"), 0.01);
  }

  @Test
  void labelsThatNameThePatientAreReplaced() throws IOException {
    String text = imported(EXPLICIT.plan(), EXPLICIT.structures());
    assertAnonymous(text + warnings);
    assertTrue(text.contains("channel Channel1 in mm"), text);
    assertTrue(warnings.toString().contains("were replaced: 2"), warnings::toString);
  }

  @ParameterizedTest
  @CsvSource({
    "1.2.840.10008.1.2.1, 1.2.840.10008.1.2.2, big endian",
    "RTPLAN, RTDOSE, not an RTPLAN but RTDOSE",
    "HDR, PDR, treatment type is PDR",
    "DICM, text, not a DICOM file",
    "9.8.7, 9.8.6, the plan's RTSTRUCT",
    "40700, 4x700, air kerma rate"
  })
  void whatIsUnsupportedIsRefusedByName(String right, String wrong, String cause) {
    byte[] plan =
        new String(EXPLICIT.plan(), StandardCharsets.ISO_8859_1)
            .replace(right, wrong)
            .getBytes(StandardCharsets.ISO_8859_1);
    var fault = assertThrows(InputException.class, () -> imported(plan, EXPLICIT.structures()));
    assertTrue(fault.getMessage().contains(cause), fault.getMessage());
  }

  @Test
  void damagedFilesAreImportedOrRefusedAndNameNobody() throws IOException {
    Random random = new Random(10);
    int refused = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      Export export = new Export(random.nextBoolean(), random.nextBoolean());
      byte[][] files = {export.plan(), export.structures()};
      files[trial % 2] = damaged(files[trial % 2], random);
      try {
        String text = imported(files[0], files[1]);
        assertAnonymous(text + warnings);
        if (trial % 5 == 0) {
          Plans.compile(text);
        }
      } catch (InputException fault) {
        assertAnonymous(fault.getMessage().replace(folder.toString(), ""));
        refused++;
      }
    }
    assertTrue(refused > TRIALS / 10 && refused < TRIALS, "refused: " + refused);
  }

  private static byte[] damaged(byte[] file, Random random) {
    int at = 128 + random.nextInt(file.length - 128);
    switch (random.nextInt(4)) {
      case 0 -> {
        return Arrays.copyOf(file, at);
      }
      case 1 -> Arrays.fill(file, at, Math.min(file.length, at + 4), (byte) 0xFF);
      case 2 -> file[at] ^= (byte) (1 << random.nextInt(8));
      default -> file[at] = (byte) random.nextInt(256);
    }
    return file;
  }

  private static void assertAnonymous(String text) {
    for (String secret : List.of("roe", "janet", "a4471")) {
      assertFalse(text.toLowerCase(Locale.ROOT).contains(secret), text);
    }
  }
}
