package linework.app.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Locale;
import linework.app.cli.terminal.Console;
import linework.backend.cpp.Cpp;
import linework.backend.cpp.Toolchain;
import linework.base.command.Refusal;
import linework.base.files.AtomicFile;
import linework.compiler.languages.Languages;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code linework compile}: a program as C++, or as an executable built from that. */
@Command(
    name = "compile",
    customSynopsis = "linework compile [OPTIONS] FILE -o OUT",
    description = "Translate a program to C++, or build a native executable.")
final class CompileCommand extends TextCommand {
  @Parameters(paramLabel = "FILE", description = "The program.")
  private String name = "";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      required = true,
      description =
          "A name that ends in .cpp gets C++17, and - prints that. Any other gets an executable, built with $CXX or c++.")
  private String out = "";

  @Mixin private final LanguageOption language = new LanguageOption();

  @Override
  int run(Console console) {
    SourceFile file = language.read(name, console);
    if (Languages.ofFile(out).isPresent()) {
      throw Refusal.because(
          out
              + " is a name for a program's source, so it is not overwritten; try `-o "
              + file.stem()
              + "`");
    }
    if (file.program(console) == null) {
      return ExitStatus.ERRORS;
    }
    String cpp = Cpp.translate(file.analysis(), file.title());
    if (out.equals(Console.STANDARD_STREAM)) {
      console.print(cpp);
      return ExitStatus.SUCCESS;
    }
    OutputFile target = OutputFile.named(runnable(out), console);
    if (target.name().toLowerCase(Locale.ROOT).endsWith(".cpp")) {
      target.save(cpp.getBytes(UTF_8));
    } else {
      build(cpp, target);
    }
    console.hint("wrote " + target.name());
    return ExitStatus.SUCCESS;
  }

  private static void build(String cpp, OutputFile target) {
    try (AtomicFile executable = target.draft()) {
      Toolchain.installed().build(cpp, executable.draft());
      executable.publish();
    } catch (IOException e) {
      throw Refusal.because(String.valueOf(e.getMessage()));
    }
    // A file that was there keeps its mode.
    if (Files.isRegularFile(target.path()) && !Files.isExecutable(target.path())) {
      target.path().toFile().setExecutable(true);
    }
  }

  /** Windows runs only a file with an extension. */
  private static String runnable(String name) {
    boolean windows = System.getProperty("os.name").startsWith("Windows");
    return windows && !new File(name).getName().contains(".") ? name + ".exe" : name;
  }
}
