package linework.cli;

import java.util.List;
import linework.source.Diagnostic;
import linework.source.Phrases;

/** {@code linework check}: the diagnostics of files and folders. */
final class CheckCommand implements Command {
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
        List.of(FORMAT));
  }

  @Override
  public int run(Arguments arguments, Console console) throws Refusal {
    JsonReport json =
        arguments.choice(FORMAT, Form.values()) == Form.JSON ? new JsonReport() : null;
    Batch batch = new Batch(console);
    int status =
        batch.run(
            arguments.paths(),
            file -> {
              List<Diagnostic> diagnostics = file.analysis().diagnostics();
              if (json == null) {
                file.report(console).show(diagnostics);
              } else {
                json.add(file.name(), file.source(), diagnostics);
              }
              return file.analysis().program() == null ? Status.ERRORS : Status.SUCCESS;
            });
    if (json != null) {
      console.print(json.text());
    } else if (status == Status.SUCCESS) {
      console.hint("no errors in " + Phrases.count(batch.count(), "file"));
    }
    return status;
  }
}
