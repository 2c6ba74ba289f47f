package org.goalpost.ui.tests.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/** What the workbench and its worker hold at one moment, by name. It reads Linux's /proc. */
final class Holdings {
  /** With compressed pointers Java's heap lies below this address, and all else above. */
  private static final long END_OF_HEAP = 1L << 36;

  private Holdings() {}

  static Map<String, Long> now() throws IOException {
    Map<String, Long> held = new TreeMap<>();
    List<ProcessHandle> workers = ProcessHandle.current().descendants().toList();
    held.put("processes", (long) workers.size());
    process("workbench", ProcessHandle.current().pid(), held);
    process("worker", workers.get(0).pid(), held);
    Display display = Display.getCurrent();
    held.put("SWT resources", (long) display.getDeviceData().objects.length);
    held.put("widgets", Stream.of(display.getShells()).mapToLong(Holdings::widgets).sum());
    return held;
  }

  private static long widgets(Control control) {
    return control instanceof Composite parent
        ? 1 + Stream.of(parent.getChildren()).mapToLong(Holdings::widgets).sum()
        : 1;
  }

  private static void process(String name, long pid, Map<String, Long> held) throws IOException {
    Path proc = Path.of("/proc", Long.toString(pid));
    held.put(name + " heap kB", liveBytes(pid) >> 10);
    held.put(name + " threads", (long) proc.resolve("task").toFile().list().length);
    held.put(name + " files", (long) proc.resolve("fd").toFile().list().length);
    long kilobytes = 0;
    boolean outside = false;
    for (String line : Files.readAllLines(proc.resolve("smaps"))) {
      if (line.matches("\\p{XDigit}+-.*")) {
        outside =
            new BigInteger(line.substring(0, line.indexOf('-')), 16).doubleValue() > END_OF_HEAP;
      } else if (outside && line.startsWith("Anonymous:")) {
        kilobytes += Long.parseLong(line.replaceAll("\\D", ""));
      }
    }
    held.put(name + " native kB", kilobytes);
  }

  /** The last line of a histogram, which collects the garbage first, is the total. */
  private static long liveBytes(long pid) throws IOException {
    String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
    Process tool = new ProcessBuilder(jcmd, Long.toString(pid), "GC.class_histogram").start();
    try (InputStream in = tool.getInputStream()) {
      String text = new String(in.readAllBytes(), UTF_8).strip();
      return Long.parseLong(text.substring(text.lastIndexOf(' ') + 1));
    } finally {
      tool.onExit().join();
    }
  }
}
