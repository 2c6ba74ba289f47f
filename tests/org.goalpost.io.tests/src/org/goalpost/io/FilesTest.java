package org.goalpost.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;
import org.goalpost.core.InputException;
import org.goalpost.core.text.Suggestions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FilesTest {
  private static final String TEXT = "name,price\r\nCafé 日本,3\r\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aByteOrderMarkNamesTheEncoding(String name) {
    DecodedText decoded = DecodedText.of(("\uFEFF" + TEXT).getBytes(Charset.forName(name)), "f");
    assertEquals(new DecodedText(TEXT, Charset.forName(name), Optional.empty()), decoded);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void unicodeIsKnownWithoutAMark(String name) {
    assertEquals(TEXT, DecodedText.of(TEXT.getBytes(Charset.forName(name)), "f").text());
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1252, Größe, Größe in €",
    "windows-1251, Склад, Склад в городе и поставки на новый завод",
    "windows-1251, Москва, Москва;1 Киев;2",
    "windows-1251, Уфа, Уфа;1 Омск;2",
    "GB18030, 北京, 北京;1 上海;2",
    "GB18030, 重庆, 重庆;1 水;2",
    "windows-31j, 東京, 東京;1 大阪;2",
    "EUC-KR, 서울, 서울;1 부산;2",
    "Big5, 台北, 台北;1 高雄;2",
    "windows-1253, Αθήνα, Αθήνα;1",
  })
  void aGuessedCodePageIsNamedWithAWordAsItWasRead(String name, String word, String line) {
    DecodedText decoded = DecodedText.of(("site\n" + line).getBytes(Charset.forName(name)), "f");
    assertEquals("site\n" + line, decoded.text());
    String doubt = decoded.doubt().orElseThrow().toString();
    assertTrue(doubt.startsWith("f:2:") && doubt.contains(name + ", which gives '" + word), doubt);
  }

  @Test
  void aStrayByteInUtf8IsShownInsteadOfGarblingTheRest() {
    byte[] bytes = "grün\nCafe".getBytes(UTF_8);
    bytes[bytes.length - 1] = (byte) 0xE9;
    InputException refusal = assertThrows(InputException.class, () -> DecodedText.of(bytes, "f"));
    assertEquals("f:2:4", refusal.diagnostics().get(0).location().toString());
  }

  @Test
  void aMissingFileSuggestsItsNeighbour() throws IOException {
    Files.createFile(folder.resolve("wine.goal"));
    for (String typed : List.of("wien.goal", "wine")) {
      String message =
          assertThrows(InputException.class, () -> DecodedText.read(folder.resolve(typed)))
              .getMessage();
      assertTrue(message.endsWith("Did you mean " + folder.resolve("wine.goal") + "?"), message);
    }
  }

  @Test
  void aWriteThatFailsHalfwayLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("result.json"), "old");
    AtomicFile.Content half =
        out -> {
          out.write(new byte[1 << 20]);
          throw new IOException("No space left on device");
        };
    String message =
        assertThrows(InputException.class, () -> AtomicFile.write(file, half)).getMessage();
    assertTrue(message.startsWith(file + ": cannot write here: no space left"), message);
    assertEquals("old", Files.readString(file));
    assertEquals(List.of("result.json"), List.of(folder.toFile().list()));
  }

  @Test
  void replacingKeepsLinksAndPermissions() throws IOException {
    Path file = Files.writeString(folder.resolve("real"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), file);
    AtomicFile.writeText(link, "new");
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("new", Files.readString(file));
    assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
  }

  @ParameterizedTest
  @CsvSource({"wieghted,weighted", "FRONT,front", "frnt,front", "x,", "simplex,"})
  void suggestsOnlyWhatIsNear(String typed, String meant) {
    assertEquals(
        Optional.ofNullable(meant), Suggestions.closest(typed, List.of("weighted", "front", "y")));
  }
}
