package linework.cpp;

import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** What the tests that build C++ need. Without it they are skipped, except in CI. */
public final class Prerequisites {
  private static boolean found;

  private Prerequisites() {}

  public static synchronized void requireCompilerAndPcre2() throws IOException {
    if (found) {
      return;
    }
    Path executable = Files.createTempFile("linework-probe", ".exe");
    try {
      Toolchain.installed()
          .build("#define PCRE2_CODE_UNIT_WIDTH 8\n#include <pcre2.h>\nint main() {}", executable);
      found = true;
    } catch (IOException missing) {
      if ("true".equals(System.getenv("CI"))) {
        throw missing;
      }
      System.err.println("Skipping tests: " + missing.getMessage());
      abort(missing.getMessage());
    } finally {
      Files.deleteIfExists(executable);
    }
  }
}
