package linework.app.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import linework.app.cli.terminal.Console;
import linework.app.cli.terminal.FileErrors;
import linework.base.command.Refusal;
import linework.base.files.FolderSearch;
import linework.compiler.languages.Languages;

/** Does one job for many programs. A file that cannot be read does not stop the rest. */
final class Batch {
  private final Console console;
  private int worst = ExitStatus.SUCCESS;
  private int count;

  Batch(Console console) {
    this.console = console;
  }

  /** Does the job for each file named, or in a folder named, and gives the worst exit status. */
  int run(List<String> paths, LanguageOption language, ToIntFunction<SourceFile> job) {
    requireOneStandardInput(paths);
    for (String given : paths) {
      Path path = console.path(given);
      boolean isFolder = !given.equals(Console.STANDARD_STREAM) && Files.isDirectory(path);
      for (String name : isFolder ? programsIn(given, path) : List.of(given)) {
        try {
          worst = Math.max(worst, job.applyAsInt(language.read(name, console)));
          count++;
        } catch (Refusal refusal) {
          skip(refusal);
        }
      }
    }
    return worst;
  }

  static void requireOneStandardInput(List<String> names) {
    if (Collections.frequency(names, Console.STANDARD_STREAM) > 1) {
      throw Refusal.because("`-` is standard input, which can be read only once");
    }
  }

  int count() {
    return count;
  }

  private List<String> programsIn(String given, Path folder) {
    Function<Path, String> name =
        file -> Path.of(given).resolve(folder.relativize(file)).toString();
    FolderSearch search =
        new FolderSearch(
            file -> Languages.ofFile(file).isPresent(),
            Long.MAX_VALUE,
            (file, failure) -> skip(FileErrors.cannot("read " + name.apply(file), failure)));
    List<String> names;
    try {
      names = search.in(folder).stream().map(name).toList();
    } catch (IOException e) {
      throw FileErrors.cannot("read " + given, e);
    }
    if (names.isEmpty()) {
      skip(Refusal.because(given + " has no file whose name ends in " + Languages.anyExtension()));
    }
    return names;
  }

  private void skip(Refusal refusal) {
    console.complain(String.valueOf(refusal.getMessage()));
    worst = ExitStatus.REFUSED;
  }
}
