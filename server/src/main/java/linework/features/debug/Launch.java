package linework.features.debug;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import linework.base.command.Default;
import linework.base.command.Refusal;
import linework.base.command.Within;
import linework.base.source.Decoded;
import linework.base.source.IoErrors;
import linework.compiler.Language;
import linework.compiler.languages.Languages;
import org.jspecify.annotations.Nullable;

/**
 * What to debug, and how. docs/debugging.md explains each field.
 *
 * @param program a path, or any name if {@code text} is given
 */
public record Launch(
    String program,
    @Nullable String text,
    @Nullable String language,
    @Default("false") boolean stopOnEntry,
    @Within(min = 0) @Nullable Long stopAtStroke,
    @Default("false") boolean noDebug,
    @Default("0") long seed,
    @Default("") String input,
    @Within(min = 1) @Nullable Long maxStrokes) {

  /** The file as it is on disk, with nothing else said. */
  public static Launch of(String program) {
    return new Launch(program, null, null, false, null, false, 0, "", null);
  }

  /** The program's name without its folders. */
  public String name() {
    return program.replaceFirst("^untitled:|^.*[/\\\\]", "");
  }

  /** Where the names of the program's files start from: its own folder, or else the current one. */
  Path folder() {
    try {
      Path parent = Path.of(program).toAbsolutePath().getParent();
      if (parent != null && Files.isDirectory(parent)) {
        return parent;
      }
    } catch (InvalidPathException expected) {
      // Such as `untitled:Untitled-1`, on Windows.
    }
    return Path.of("").toAbsolutePath();
  }

  Language chosenLanguage() {
    if (language != null) {
      return Languages.withId(language)
          .orElseThrow(() -> Refusal.ofArgument("language", Languages.anyId()));
    }
    return Languages.ofFile(program)
        .orElseThrow(
            () ->
                Refusal.because(
                    "Cannot tell which language "
                        + name()
                        + " is in. Its name must end in "
                        + Languages.anyExtension()
                        + "."));
  }

  /** The program's text as it is now. */
  public String readText() {
    if (text != null) {
      return text;
    }
    try {
      return Decoded.read(Journal.ordinary(Path.of(program))).text();
    } catch (IOException | InvalidPathException e) {
      throw Refusal.because("Cannot read " + program + ": " + IoErrors.reason(e) + ".");
    }
  }
}
