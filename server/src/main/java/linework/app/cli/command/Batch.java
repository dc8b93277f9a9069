package linework.app.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import linework.app.cli.terminal.Console;
import linework.app.cli.terminal.FileErrors;
import linework.base.command.Refusal;
import linework.base.files.FolderSearch;
import linework.compiler.languages.Languages;

/** Does one job for many programs. A file that cannot be read does not stop the rest. */
final class Batch {
  /** What is done with each program. */
  interface Job {
    /** Gives the exit status for this file. */
    int take(SourceFile file);
  }

  private final Console console;
  private int worst = ExitStatus.SUCCESS;
  private int count;

  Batch(Console console) {
    this.console = console;
  }

  /** Takes the files named and the programs in the folders named, and gives the worst status. */
  int run(List<String> paths, LanguageOption language, Job job) {
    requireOneStandardInput(paths);
    for (String given : paths) {
      for (String name : names(List.of(given), any -> true)) {
        try {
          worst = Math.max(worst, job.take(language.read(name, console)));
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

  /** The files named, and those programs in the folders named whose names are wanted. */
  List<String> names(List<String> paths, Predicate<String> wanted) {
    List<String> names = new ArrayList<>();
    for (String given : paths) {
      Path path = console.path(given);
      boolean folder = !given.equals(Console.STANDARD_STREAM) && Files.isDirectory(path);
      names.addAll(folder ? programsIn(given, path, wanted) : List.of(given));
    }
    return names;
  }

  int status() {
    return worst;
  }

  int count() {
    return count;
  }

  private List<String> programsIn(String given, Path folder, Predicate<String> wanted) {
    Function<Path, String> name =
        file -> Path.of(given).resolve(folder.relativize(file)).toString();
    FolderSearch search =
        new FolderSearch(
            file -> Languages.ofFile(file).isPresent() && wanted.test(file),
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
