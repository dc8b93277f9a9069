package linework.app.cli.command;

import java.util.List;
import linework.app.cli.terminal.Console;
import linework.base.source.Diagnostic;
import linework.base.source.Phrases;

/** {@code linework check}: the diagnostics of files and folders. */
final class CheckCommand implements Subcommand {
  private static final Flag FORMAT =
      new Flag(
          "--format", "FORMAT", "text (the default), or json for one array on standard output.");

  private enum Form {
    TEXT,
    JSON
  }

  @Override
  public Usage usage() {
    return new Usage(
        "check",
        "PATH...",
        "Report the errors and warnings in files and folders.",
        List.of(FORMAT, SourceFile.LANGUAGE));
  }

  @Override
  public int run(ParsedArguments arguments, Console console) {
    JsonReport json =
        arguments.choice(FORMAT, Form.values()) == Form.JSON ? new JsonReport() : null;
    Batch batch = new Batch(console);
    int status =
        batch.run(
            arguments,
            file -> {
              List<Diagnostic> diagnostics = file.diagnostics();
              if (json == null) {
                file.printer(console).show(diagnostics);
              } else {
                json.add(file.name(), file.source(), diagnostics);
              }
              return file.analysis().program() == null ? ExitStatus.ERRORS : ExitStatus.SUCCESS;
            });
    if (json != null) {
      console.print(json.text());
    } else if (status == ExitStatus.SUCCESS) {
      console.hint("no errors in " + Phrases.count(batch.count(), "file"));
    }
    return status;
  }
}
