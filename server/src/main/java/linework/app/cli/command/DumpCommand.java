package linework.app.cli.command;

import linework.app.cli.terminal.Console;
import linework.backend.dump.Dump;
import linework.backend.dump.Phase;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code linework dump}: one stage of the compiler. Tokens and tree are shown even with errors. */
@Command(name = "dump", description = "Show a stage of the compiler.")
final class DumpCommand extends TextCommand {
  @Parameters(paramLabel = "FILE", description = "The program.")
  private String name = "";

  @Option(
      names = "--stage",
      paramLabel = "STAGE",
      description = "tokens, ast, ir (the default), bytecode or cpp.")
  private Phase phase = Phase.IR;

  @Mixin private final LanguageOption language = new LanguageOption();

  @Override
  int run(Console console) {
    SourceFile file = language.read(name, console);
    if (file.analysis().program() != null || !phase.needsProgram()) {
      console.print(Dump.show(phase, file.analysis(), file.title()));
    }
    return file.program(console) == null ? ExitStatus.ERRORS : ExitStatus.SUCCESS;
  }
}
