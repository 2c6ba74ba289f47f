package org.goalpost.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The installed command with little memory, a full disk, or a kill while it saves. */
class HardshipTest {
  @TempDir Path folder;

  @Test
  void modelsPastTheLimitsAreRefusedInASmallHeap() throws IOException {
    Files.writeString(
        folder.resolve("vast.goal"),
        """
        model Vast
        set S = 1..1000000000
        var x
        var y[1..10000, 1..10000]
        param p[1..10000, 1..10000] = 1
        param q = sum(i for i in 1..100000, j in 1..100000)
        constraint all[i in 1..3000, j in 1..3000]: x <= i + j
        constraint most[i in 1..2400, j in 1..2400 if i > 100]: x <= i + j
        """);
    try (var sparse = new RandomAccessFile(folder.resolve("long.goal").toFile(), "rw")) {
      sparse.setLength(1L << 32);
    }
    Shell small = Shell.in(folder).with("GOALPOST_JAVA_OPTS", "-Xmx96m");
    small
        .run(Shell.GOALPOST, "check", "vast.goal")
        .expect(2)
        .saying(
            "2:9: the model has more than 5,000,000 members",
            "4:1: the model has more than 5,000,000 variables",
            "5:1: the model has more than 50,000,000 entries",
            "6:11: the model has more than 1,000,000,000 steps",
            "7:1: the model has more than 5,000,000 constraints",
            "8:1: the model has more than 5,000,000 constraints");
    small.run(Shell.GOALPOST, "check", "long.goal").expect(2).saying("20,000,000 characters");
  }

  /** Past the size that ulimit sets, a write fails as it does on a full disk. */
  @Test
  void aFullDiskLeavesTheOldFile() throws IOException {
    Path old =
        Files.writeString(Files.createDirectory(folder.resolve("out")).resolve("a.lp"), "old");
    Shell.in(folder)
        .run(
            "sh",
            "-c",
            "ulimit -f 4000; exec \"$@\"",
            "-",
            Shell.GOALPOST,
            "export",
            large(),
            "--to",
            "lp",
            "-o",
            old)
        .expect(2)
        .saying("a.lp: cannot write here");
    assertEquals("old", Files.readString(old));
    assertEquals(List.of("a.lp"), List.of(old.getParent().toFile().list()));
  }

  @Test
  void aKillInTheMiddleOfASaveLeavesTheOldFileOrTheNew() throws Exception {
    Path out = Files.createDirectory(folder.resolve("out"));
    Path old = Files.writeString(out.resolve("a.lp"), "old");
    Process export =
        new ProcessBuilder(
                Shell.GOALPOST.toString(),
                "export",
                large().toString(),
                "--to",
                "lp",
                "-o",
                old.toString())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log").toFile())
            .start();
    try {
      while (Stream.of(out.toFile().listFiles()).mapToLong(File::length).sum() == 3) {
        assertFalse(export.waitFor(1, TimeUnit.MILLISECONDS) && old.toFile().length() == 3);
      }
    } finally {
      export.destroyForcibly().waitFor();
    }
    String left = Files.readString(old);
    assertTrue(left.equals("old") || left.endsWith("\nEnd\n"), left.length() + " characters");
  }

  /** As LP, over 5 MB. */
  private Path large() throws IOException {
    return Files.writeString(
        folder.resolve("large.goal"),
        """
        model Large
        var quantity[1..100000] >= 0 <= 7
        constraint step[i in 2..100000]: quantity[i] - quantity[i - 1] <= 1
        maximize last: quantity[100000]
        """);
  }
}
