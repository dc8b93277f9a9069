package linework.features.compare;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import linework.base.command.Refusal;
import linework.base.source.IoErrors;
import linework.base.source.TextFile;
import linework.drawing.scene.Stage;
import org.jspecify.annotations.Nullable;

/**
 * The {@code NAME.input.txt} beside a text program. It is the program's input wherever none was
 * typed: in the preview, in the debugger, and when a target is saved.
 *
 * @param text empty if the file cannot be read
 * @param problem why it cannot be read, or which line did not decode, as a sentence
 */
public record InputFile(String name, String text, @Nullable String problem) {

  /** Null if there is no such file, or if the program draws and so reads nothing. */
  public static @Nullable InputFile beside(
      Path program, Stage stage, TargetFile.Opener opener, Charset encoding) {
    Path path = TargetFile.inputBeside(program);
    if (stage.medium() != Stage.Medium.TEXT || !Files.exists(path)) {
      return null;
    }
    String name = String.valueOf(path.getFileName());
    try (InputStream in = opener.open(path)) {
      TextFile file = TextFile.read(in, encoding);
      String problem =
          file.badByte().map(bad -> "In " + name + ", " + bad.reason() + ".").orElse(null);
      return new InputFile(name, file.text(), problem);
    } catch (IOException e) {
      return new InputFile(name, "", name + " cannot be read: " + IoErrors.reason(e) + ".");
    }
  }

  /** What the program reads: the typed input, or if that is empty the file's text. */
  public static String choose(String typed, @Nullable InputFile file) {
    return typed.isEmpty() && file != null ? file.text : typed;
  }

  /** What is wrong with the file, if it is the one that the program reads. */
  public static Optional<String> problemWith(String typed, @Nullable InputFile file) {
    return Optional.ofNullable(typed.isEmpty() && file != null ? file.problem : null);
  }

  /**
   * As {@link #choose}, for a run that must not go ahead without its input.
   *
   * @throws Refusal if the file is needed, and cannot be read or did not decode
   */
  public static String require(String typed, @Nullable InputFile file) {
    Optional<String> problem = problemWith(typed, file);
    if (problem.isPresent()) {
      throw Refusal.because(problem.get());
    }
    return choose(typed, file);
  }
}
