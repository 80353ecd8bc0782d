package org.paracoh.internal.process;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Resident memory, as Linux reports it. Elsewhere every figure is 0. */
public final class Memory {
  private Memory() {}

  public static long resident(ProcessHandle process) {
    return field("/proc/" + process.pid() + "/status", "VmRSS:");
  }

  public static long installed() {
    return field("/proc/meminfo", "MemTotal:");
  }

  private static long field(String file, String label) {
    try (InputStream in = new FileInputStream(file)) {
      String text = new String(in.readAllBytes(), ISO_8859_1);
      int start = text.indexOf(label);
      if (start < 0) {
        return 0;
      }
      return 1024
          * Long.parseLong(
              text.substring(start + label.length(), text.indexOf("kB", start)).trim());
    } catch (IOException e) {
      return 0;
    }
  }
}
