package linework.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import linework.cpp.Cpp;
import linework.cpp.Toolchain;
import linework.ir.Program;
import linework.lang.registry.Languages;

/** {@code linework compile}: a program as C++, or as an executable built from that. */
final class CompileCommand implements Command {
  private static final Flag OUTPUT =
      new Flag(
          "-o",
          "--output",
          "OUT",
          "A name that ends in .cpp gets C++17. Any other gets an executable, built with $CXX or c++.");

  @Override
  public Usage usage() {
    return new Usage(
        "compile",
        "FILE -o OUT",
        "Translate a program to C++, or build a native executable.",
        List.of(OUTPUT));
  }

  @Override
  public int run(Arguments arguments, Console console) throws Refusal {
    SourceFile file = SourceFile.read(arguments.file(), console);
    OutputFile target = OutputFile.named(arguments.required(OUTPUT), console);
    if (Languages.ofFile(target.name()).isPresent()) {
      throw new Refusal(
          target.name()
              + " is a name for a program's source, so it is not overwritten; try `-o "
              + file.stem()
              + "`");
    }
    Program program = file.program(console);
    if (program == null) {
      return Status.ERRORS;
    }
    String cpp = Cpp.translate(program, file.source(), file.name());
    if (target.name().toLowerCase(Locale.ROOT).endsWith(".cpp")) {
      target.save(cpp.getBytes(UTF_8));
    } else {
      build(cpp, target);
    }
    console.hint("wrote " + target.name());
    return Status.SUCCESS;
  }

  private static void build(String cpp, OutputFile target) throws Refusal {
    try {
      // This says at once why a place cannot be written. The linker would say it last, and badly.
      target.draft().close();
      Toolchain.installed().build(cpp, target.path());
    } catch (IOException e) {
      throw new Refusal(String.valueOf(e.getMessage()));
    }
  }
}
