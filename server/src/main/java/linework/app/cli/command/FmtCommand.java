package linework.app.cli.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import linework.app.cli.terminal.Console;
import linework.app.cli.terminal.FileErrors;
import linework.app.cli.terminal.Glyphs;
import linework.base.command.Refusal;
import linework.compiler.Analysis;
import linework.features.format.Formatter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code linework fmt}: lays programs out in place, in the encoding that they were saved in. */
@Command(
    name = "fmt",
    description = "Tidy the layout of files and folders, in place. The file - is printed.")
final class FmtCommand extends TextCommand {
  @Parameters(paramLabel = "PATH", arity = "1..*", description = "A program, or a folder of them.")
  private List<String> paths = new ArrayList<>();

  @Option(
      names = "--check",
      description =
          "Change nothing: list the files that are not tidy, and exit with 1 if there are any.")
  private boolean onlyCheck;

  @Mixin private final LanguageOption language = new LanguageOption();

  @Override
  int run(Console console) {
    return new Batch(console).run(paths, language, file -> tidy(file, console));
  }

  private int tidy(SourceFile file, Console console) {
    Analysis analysis = file.analysis();
    Optional<String> tidy = Formatter.format(analysis.model(), analysis.diagnostics());
    if (tidy.isEmpty()) {
      file.printer(console).show(analysis.errors());
      console.note(file.title() + " is left as it is, because it cannot be read as a program");
      return ExitStatus.ERRORS;
    }
    if (file.isPiped() && !onlyCheck) {
      console.print(encode(file, tidy.get()));
      return ExitStatus.SUCCESS;
    }
    if (tidy.get().equals(file.source().text())) {
      return ExitStatus.SUCCESS;
    }
    if (onlyCheck) {
      console.print(Glyphs.harmless(file.name()) + "\n");
      return ExitStatus.ERRORS;
    }
    new OutputFile(file.name(), file.path()).save(encode(file, tidy.get()));
    console.hint("tidied " + file.name());
    return ExitStatus.SUCCESS;
  }

  private static byte[] encode(SourceFile file, String tidy) {
    if (file.saved().badByte().isPresent()) {
      throw Refusal.because(file.title() + " is left as it is, because that byte would be lost");
    }
    try {
      return file.saved().encode(tidy);
    } catch (IOException e) {
      throw FileErrors.cannot("tidy " + file.title(), e);
    }
  }
}
