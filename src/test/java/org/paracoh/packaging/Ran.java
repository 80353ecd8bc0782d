package org.paracoh.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.zeroturnaround.exec.ProcessExecutor;

/** A finished command. */
record Ran(int code, String out, String err) {
  static final Path CHECKOUT = Path.of(System.getProperty("paracoh.home"));

  static Ran in(Path folder, Map<String, String> environment, String... command) throws Exception {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int code =
        new ProcessExecutor(command)
            .directory(folder.toFile())
            .environment(environment)
            .redirectOutput(out)
            .redirectError(err)
            .timeout(5, TimeUnit.MINUTES)
            .execute()
            .getExitValue();
    return new Ran(code, out.toString(UTF_8), err.toString(UTF_8));
  }
}
