package linework.features.debug;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import linework.base.command.Default;
import linework.base.command.Refusal;
import linework.base.command.Whole;
import linework.base.command.Within;
import linework.base.source.IoErrors;
import linework.base.source.TextFile;
import linework.compiler.Language;
import linework.compiler.languages.Languages;
import linework.features.compare.InputFile;
import linework.run.Changes;
import org.jspecify.annotations.Nullable;

/**
 * What to debug, and how. docs/debugging.md explains each field.
 *
 * @param program a path or a file URI, or any name if {@code text} is given
 */
public record Launch(
    String program,
    @Nullable String text,
    @Nullable String language,
    @Default("false") boolean stopOnEntry,
    @Within(min = 0) @Nullable Long stopAtStroke,
    @Default("false") boolean noDebug,
    @Default("0") @Whole long seed,
    @Default("") String input,
    @Default("true") boolean useInputFile,
    @Default("{}") Map<String, Double> set,
    @Default("") String call,
    @Within(min = 1) @Nullable Long maxStrokes,
    @Nullable String cwd,
    @Default("UTF-8") String encoding) {

  /** Turns file URIs into paths, and makes a relative path absolute, from {@code cwd}. */
  public Launch {
    try {
      program = pathOf(program);
      cwd = cwd == null ? null : Path.of(pathOf(cwd)).toAbsolutePath().normalize().toString();
      boolean hasScheme = program.matches("[\\w+.-]{2,}:.*");
      if (text == null || (cwd != null && !hasScheme)) {
        program = Path.of(cwd == null ? "" : cwd).resolve(program).toAbsolutePath().toString();
      }
    } catch (IllegalArgumentException e) {
      throw Refusal.because("`program` and `cwd` must be paths or file URIs: " + e.getMessage());
    }
  }

  /** The path of a file URI. Any other name stays as it is. */
  public static String pathOf(String name) {
    return name.startsWith("file:") ? Path.of(URI.create(name)).toString() : name;
  }

  /** A launch of a file on disk, with every other field at its default. */
  public static Launch of(String program) {
    return new Launch(
        program, null, null, false, null, false, 0, "", true, Map.of(), "", null, null, "UTF-8");
  }

  /** The program's name without its folders. */
  public static String nameOf(String program) {
    return program.replaceFirst("^untitled:|^.*[/\\\\]", "");
  }

  /** Where the program's files are: in {@code cwd}, its own folder, or else the current one. */
  Path folder() {
    if (cwd != null) {
      return Path.of(cwd);
    }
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

  public Changes changes() {
    return new Changes(set, call.isEmpty() ? null : call);
  }

  Charset charset() {
    try {
      return Charset.forName(encoding);
    } catch (IllegalArgumentException unknown) {
      throw Refusal.ofArgument("encoding", "the name of an encoding, such as windows-1252");
    }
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
                        + nameOf(program)
                        + " is in. Its name must end in "
                        + Languages.anyExtension()
                        + "."));
  }

  /** The {@code NAME.input.txt} beside the program, as it is now. */
  public @Nullable InputFile inputFile() {
    try {
      return InputFile.beside(
          Path.of(program),
          chosenLanguage().stage(),
          path -> Files.newInputStream(Journal.ordinary(path)),
          charset());
    } catch (InvalidPathException | Refusal notAProgramFile) {
      // Loading the program says what is wrong with it.
      return null;
    }
  }

  public Launch withInput(String other) {
    return new Launch(
        program,
        text,
        language,
        stopOnEntry,
        stopAtStroke,
        noDebug,
        seed,
        other,
        useInputFile,
        set,
        call,
        maxStrokes,
        cwd,
        encoding);
  }

  /** The program's text as it is now. */
  public String readText() {
    return text != null ? text : readFile().text();
  }

  /** What to tell the user if the program is read from a file, and that does not decode. */
  public Optional<String> badByteNotice() {
    return text != null
        ? Optional.empty()
        : readFile().badByte().map(bad -> "In " + nameOf(program) + ", " + bad.reason() + ".");
  }

  private TextFile readFile() {
    try {
      return TextFile.readProgram(Journal.ordinary(Path.of(program)), charset());
    } catch (IOException | InvalidPathException e) {
      throw Refusal.because("Cannot read " + program + ": " + IoErrors.reason(e) + ".");
    }
  }
}
