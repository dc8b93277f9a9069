package linework.backend.cpp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The C++ compiler on this computer.
 *
 * @param command the program, and any options of the user's own
 */
public record Toolchain(List<String> command) {
  /** Optimising takes time that grows faster than the program. */
  private static final int LARGEST_OPTIMISED = 300_000;

  /** {@code $CXX}, or else {@code c++}. */
  public static Toolchain installed() {
    return named(System.getenv("CXX"));
  }

  /** As {@code make} allows, the name may be followed by options, as in {@code ccache g++ -m32}. */
  static Toolchain named(@Nullable String cxx) {
    if (cxx == null || cxx.isBlank()) {
      return new Toolchain(List.of("c++"));
    }
    return new Toolchain(
        new File(cxx).isFile() ? List.of(cxx) : List.of(cxx.strip().split("\\s+", -1)));
  }

  /**
   * Builds what {@link Cpp#translate} wrote.
   *
   * @throws IOException with a message for the user, if a tool is missing or the build fails
   */
  public void build(String cpp, Path executable) throws IOException {
    Path source = Files.createTempFile("linework-", ".cpp");
    try {
      Files.writeString(source, cpp);
      List<String> line = new ArrayList<>(command);
      line.addAll(
          arguments(
              source.toString(),
              executable.toAbsolutePath().toString(),
              cpp.contains("\n#include <pcre2.h>")));
      if (line.contains("-lpcre2-8")) {
        line.addAll(pcre2Folders(System.getProperty("os.name"), System.getenv("HOMEBREW_PREFIX")));
      }
      if (cpp.length() > LARGEST_OPTIMISED
          || command.stream().anyMatch(word -> word.startsWith("-O"))) {
        line.remove(line.lastIndexOf("-O2"));
      }
      run(line);
    } finally {
      Files.delete(source);
    }
  }

  static List<String> arguments(String source, String executable, boolean regularExpressions) {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-std=c++17", "-O2", "-ffp-contract=off", "-pthread", source, "-o", executable));
    if (regularExpressions) {
      arguments.add("-lpcre2-8");
    }
    return arguments;
  }

  /** Apple's compiler does not look where Homebrew or MacPorts puts a library. */
  static List<String> pcre2Folders(String system, @Nullable String homebrew) {
    return Stream.of(homebrew, "/opt/homebrew", "/usr/local", "/opt/local")
        .filter(prefix -> system.startsWith("Mac") && prefix != null)
        .filter(prefix -> new File(prefix + "/include/pcre2.h").isFile())
        .limit(1)
        .flatMap(prefix -> Stream.of("-I" + prefix + "/include", "-L" + prefix + "/lib"))
        .toList();
  }

  private void run(List<String> line) throws IOException {
    Process compiler;
    try {
      compiler = new ProcessBuilder(line).redirectErrorStream(true).start();
    } catch (IOException missing) {
      throw new IOException(
          "cannot start the C++ compiler `"
              + command.get(0)
              + "`; install one (`sudo apt install g++` on Debian and Ubuntu, `xcode-select --install` on macOS, MSYS2 on Windows), or name yours in the environment variable CXX",
          missing);
    }
    try {
      compiler.getOutputStream().close();
      String said = new String(compiler.getInputStream().readAllBytes(), UTF_8);
      if (compiler.waitFor() != 0) {
        throw new IOException(explain(said));
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the build was interrupted");
    } finally {
      compiler.destroy();
    }
  }

  private String explain(String said) {
    if (said.contains("pcre2.h") || said.contains("pcre2-8")) {
      return "this program uses regular expressions, which need the PCRE2 library; install it (`sudo apt install libpcre2-dev` on Debian and Ubuntu, `brew install pcre2` on macOS)";
    }
    return "`"
        + command.get(0)
        + "` could not build the program:\n"
        + String.join("\n", said.lines().limit(20).toList());
  }
}
