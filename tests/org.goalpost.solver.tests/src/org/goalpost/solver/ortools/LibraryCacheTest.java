package org.goalpost.solver.ortools;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryCacheTest {
  @TempDir Path root;
  private final List<Path> loaded = new ArrayList<>();
  private int unpacked;

  @Test
  void unpacksOnce() throws IOException {
    new LibraryCache(root).load("v1", this::unpack, this::load);
    new LibraryCache(root).load("v1", this::unpack, this::load);
    assertEquals(1, unpacked);
    assertEquals(List.of(root.resolve("v1"), root.resolve("v1")), loaded);
  }

  @Test
  void usesTheCopyOfAProcessThatFinishesFirst() throws IOException {
    LibraryCache.Contents overtaken =
        folder -> {
          unpack(folder);
          new LibraryCache(root).load("v1", this::unpack, this::load);
        };
    new LibraryCache(root).load("v1", overtaken, this::load);
    assertEquals(List.of(root.resolve("v1"), root.resolve("v1")), loaded);
    try (Stream<Path> left = Files.list(root)) {
      assertEquals(List.of(root.resolve("v1")), left.toList());
    }
  }

  @Test
  void usesATemporaryCopyIfTheCacheIsDamagedOrCannotBeMade() throws IOException {
    Files.createDirectory(root.resolve("v1"));
    new LibraryCache(root).load("v1", this::unpack, this::load);
    new LibraryCache(Files.createFile(root.resolve("file"))).load("v1", this::unpack, this::load);
    assertEquals(2, loaded.size());
    assertFalse(loaded.stream().anyMatch(Files::exists));
  }

  private void unpack(Path folder) throws IOException {
    unpacked++;
    Files.createFile(folder.resolve("lib.so"));
  }

  private void load(Path folder) {
    if (!Files.exists(folder.resolve("lib.so"))) {
      throw new UnsatisfiedLinkError("lib.so");
    }
    loaded.add(folder);
  }
}
