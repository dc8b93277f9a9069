package linework.app.cli.command;

import java.util.List;
import java.util.Objects;
import linework.app.cli.terminal.Console;
import linework.backend.dump.Dump;
import linework.backend.dump.Phase;

/** {@code linework dump}: one stage of the compiler. Tokens and tree are shown even with errors. */
final class DumpCommand implements Subcommand {
  private static final Flag STAGE =
      new Flag("--stage", "STAGE", "tokens, ast, ir (the default), bytecode or cpp.");

  @Override
  public Usage usage() {
    return new Usage(
        "dump", "FILE", "Show a stage of the compiler.", List.of(STAGE, SourceFile.LANGUAGE));
  }

  @Override
  public int run(ParsedArguments arguments, Console console) {
    Phase phase = Objects.requireNonNullElse(arguments.choice(STAGE, Phase.values()), Phase.IR);
    SourceFile file = SourceFile.read(arguments.file(), arguments, console);
    if (file.analysis().program() != null || !phase.needsProgram()) {
      console.print(Dump.show(phase, file.analysis(), file.title()));
    }
    return file.program(console) == null ? ExitStatus.ERRORS : ExitStatus.SUCCESS;
  }
}
