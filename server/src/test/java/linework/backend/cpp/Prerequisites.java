package linework.backend.cpp;

import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The programs that some tests need. Without them those are skipped, except in CI. */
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
      throw skipOutsideCi(missing.getMessage(), missing);
    } finally {
      Files.deleteIfExists(executable);
    }
  }

  /** Skips the test with the advice. In CI it returns the failure, for the caller to throw. */
  public static IOException skipOutsideCi(String advice, IOException missing) {
    if (!"true".equals(System.getenv("CI"))) {
      System.err.println("Skipping tests: " + advice);
      abort(advice);
    }
    return missing;
  }
}
