package linework.backend.cpp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import linework.base.source.Source;
import linework.compiler.Analysis;
import linework.compiler.languages.Languages;

/** Many programs in one executable, so that the runtime is compiled once for them all. */
public final class NativeBatch {
  private final Path executable;
  private final List<String> names;

  public record Result(int status, String out, String err) {}

  /**
   * Builds the programs.
   *
   * @param programs the text of each, by its file's name
   */
  public NativeBatch(Map<String, String> programs, Path folder, String... options)
      throws IOException {
    Prerequisites.requireCompilerAndPcre2();
    names = List.copyOf(programs.keySet());
    executable = Files.createTempFile(folder, "batch", "");
    RuntimeHeaders parts = new RuntimeHeaders();
    StringBuilder code = new StringBuilder();
    StringBuilder cases = new StringBuilder();
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      Source source = new Source(programs.get(name));
      Analysis analysis = Languages.ofFile(name).orElseThrow().analyze(source);
      assertThat(analysis.program()).as("%s: %s", name, analysis.diagnostics()).isNotNull();
      code.append("namespace p" + i + " {\n" + Cpp.withoutRuntime(analysis, name, parts) + "}\n");
      cases.append("case " + i + ": return p" + i + "::main(argc - 1, argv + 1);\n");
    }
    List<String> command = new ArrayList<>(Toolchain.installed().command());
    command.addAll(List.of(options));
    String main =
        "int main(int argc, char** argv) { switch (std::atoi(argv[1])) {\n" + cases + "} }\n";
    new Toolchain(command).build(parts.text() + code + main, executable);
  }

  public Result run(String name, Path folder, byte[] input, List<String> arguments)
      throws IOException, InterruptedException {
    List<String> line = new ArrayList<>(List.of(executable.toString(), "" + names.indexOf(name)));
    line.addAll(arguments);
    return execute(line, folder, input);
  }

  public static Result execute(List<String> line, Path folder, byte[] input)
      throws IOException, InterruptedException {
    Path in = Files.write(folder.resolve("standard.in"), input);
    Path out = folder.resolve("standard.out");
    Path err = folder.resolve("standard.err");
    ProcessBuilder builder = new ProcessBuilder(line).directory(folder.toFile());
    // The leak checker needs ptrace, which containers often forbid.
    builder.environment().put("ASAN_OPTIONS", "detect_leaks=0");
    Process process =
        builder
            .redirectInput(in.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).as("%s ends", line).isTrue();
    } finally {
      process.destroyForcibly();
    }
    return new Result(
        process.exitValue(),
        new String(Files.readAllBytes(out), UTF_8),
        new String(Files.readAllBytes(err), UTF_8));
  }
}
