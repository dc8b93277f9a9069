package linework.app.cli.command;

import java.util.ArrayList;
import java.util.List;
import linework.app.cli.terminal.Console;
import linework.base.source.Diagnostic;
import linework.base.source.Phrases;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code linework check}: the diagnostics of files and folders. */
@Command(name = "check", description = "Report the errors and warnings in files and folders.")
final class CheckCommand extends TextCommand {
  @Parameters(paramLabel = "PATH", arity = "1..*", description = "A program, or a folder of them.")
  private List<String> paths = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), or json for one array on standard output.")
  private Form form = Form.TEXT;

  @Mixin private final LanguageOption language = new LanguageOption();

  private enum Form {
    TEXT,
    JSON
  }

  @Override
  int run(Console console) {
    JsonReport json = form == Form.JSON ? new JsonReport() : null;
    Batch batch = new Batch(console);
    int status =
        batch.run(
            paths,
            language,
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
