package org.goalpost.solver.contract;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import java.nio.file.Files;
import java.nio.file.Path;

/** The memory that this process holds outside Java's own pools, as Linux reports it. */
final class NativeMemory {
  private static final Path STATUS = Path.of("/proc/self/status");

  private NativeMemory() {}

  static long bytes() throws IOException {
    assumeTrue(Files.isReadable(STATUS), "this system does not report a process's memory");
    String line =
        Files.readAllLines(STATUS).stream()
            .filter(entry -> entry.startsWith("VmData:"))
            .findFirst()
            .orElseThrow();
    MemoryMXBean java = ManagementFactory.getMemoryMXBean();
    return 1024 * Long.parseLong(line.replaceAll("\\D", ""))
        - java.getHeapMemoryUsage().getCommitted()
        - java.getNonHeapMemoryUsage().getCommitted();
  }
}
