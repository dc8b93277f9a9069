package linework.app.cli.command;

import java.util.List;
import java.util.Optional;
import linework.app.cli.terminal.Console;
import linework.app.cli.terminal.Glyphs;
import linework.compiler.Analysis;
import linework.features.format.Formatter;

/** {@code linework fmt}: lays programs out in place, in the encoding that they were saved in. */
final class FmtCommand implements Subcommand {
  private static final Flag CHECK =
      new Flag(
          "--check",
          "",
          "Change nothing: list the files that are not tidy, and exit with 1 if there are any.");

  @Override
  public Usage usage() {
    return new Usage(
        "fmt",
        "PATH...",
        "Tidy the layout of files and folders, in place. The file - is printed.",
        List.of(CHECK, SourceFile.LANGUAGE));
  }

  @Override
  public int run(ParsedArguments arguments, Console console) {
    return new Batch(console).run(arguments, file -> tidy(file, arguments.has(CHECK), console));
  }

  private static int tidy(SourceFile file, boolean onlyCheck, Console console) {
    Analysis analysis = file.analysis();
    Optional<String> tidy = Formatter.format(analysis.model(), analysis.diagnostics());
    if (tidy.isEmpty()) {
      file.printer(console).show(analysis.errors());
      console.note(file.title() + " is left as it is, because it cannot be read as a program");
      return ExitStatus.ERRORS;
    }
    if (file.isPiped() && !onlyCheck) {
      console.print(file.decoded().encode(tidy.get()));
      return ExitStatus.SUCCESS;
    }
    if (tidy.get().equals(file.source().text())) {
      return ExitStatus.SUCCESS;
    }
    if (onlyCheck) {
      console.print(Glyphs.harmless(file.name()) + "\n");
      return ExitStatus.ERRORS;
    }
    new OutputFile(file.name(), file.path()).save(file.decoded().encode(tidy.get()));
    console.hint("tidied " + file.name());
    return ExitStatus.SUCCESS;
  }
}
