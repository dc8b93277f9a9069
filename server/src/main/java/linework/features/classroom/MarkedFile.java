package linework.features.classroom;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import linework.base.source.BadByte;
import linework.base.source.IoErrors;
import linework.base.source.Source;
import linework.base.source.Span;
import linework.base.source.TextFile;
import linework.compiler.Analysis;
import linework.compiler.Language;
import linework.compiler.languages.Languages;
import linework.features.compare.Exercise;
import linework.features.compare.Grade;
import linework.features.compare.Grade.Result;
import linework.features.compare.ProgramName;
import linework.features.compare.Secrets;
import linework.features.compare.TargetFile;
import linework.features.compare.Verdict;
import linework.run.PreviewLimits;
import org.jspecify.annotations.Nullable;

/**
 * A file that was read and graded. What is wrong with it is its grade.
 *
 * @param code null if it cannot be read as a program for its exercise
 */
public record MarkedFile(Verdict verdict, @Nullable Text code) {
  /**
   * The program in a file.
   *
   * @param badByte the first that did not decode
   */
  public record Text(Language language, Analysis analysis, @Nullable BadByte badByte) {
    /** The line that a verdict's hint is about, if there is one. */
    public @Nullable Integer lineOf(Verdict verdict) {
      Span place = verdict.grade().place();
      return place == null ? null : analysis.model().source().lineNumber(place.start());
    }
  }

  /**
   * Reads a file, and runs it in each case of an exercise.
   *
   * @param title what a hint calls the file
   */
  public static MarkedFile of(
      HandedFile file, String title, Exercise exercise, PreviewLimits limits) {
    try (InputStream in = open(file, exercise)) {
      TextFile saved = TextFile.read(in, limits.encoding());
      TextFile.requirePlain(saved.text());
      Source source = new Source(saved.text());
      Language language =
          file.language()
              .or(() -> Languages.ofFile(file.ownName()))
              .orElseGet(() -> ProgramName.likeliestLanguage(source, exercise));
      if (!exercise.suits(language.stage())) {
        return uncompared(exercise, Result.DIFFERS, "The program " + mismatch(exercise) + ".");
      }
      Analysis analysis = language.analyze(source);
      return new MarkedFile(
          exercise.grade(analysis, language, limits, run -> run),
          new Text(language, analysis, saved.badByte().orElse(null)));
    } catch (IOException e) {
      return unreadable(title, e, exercise);
    }
  }

  public static MarkedFile tooLarge(Exercise exercise) {
    return uncompared(exercise, Result.FAILED, "There is not enough memory to compare it.");
  }

  /** For a program that showed up a fault in Linework itself. */
  public static MarkedFile hitBug(Exercise exercise) {
    return uncompared(
        exercise, Result.FAILED, "Linework has a bug, and could not grade this program.");
  }

  public static MarkedFile absent(Exercise exercise) {
    return uncompared(exercise, Result.ABSENT, "There is no program for this exercise.");
  }

  public static MarkedFile unreadable(String title, IOException cause, Exercise exercise) {
    String hint = "Linework cannot read " + title + ": " + IoErrors.reason(cause) + ".";
    return uncompared(exercise, Result.ERRORS, hint);
  }

  /** What a program does that does not suit the exercise. */
  public static String mismatch(Exercise exercise) {
    return exercise.draws()
        ? "writes text, but the target is a drawing"
        : "draws, but the target is a text";
  }

  private static MarkedFile uncompared(Exercise exercise, Result result, String hint) {
    return new MarkedFile(exercise.inEveryCase(Grade.uncompared(result, hint, null)), null);
  }

  /** Opens a file, unless it has a problem or is a link to its target. */
  public static InputStream open(HandedFile file, Exercise exercise) throws IOException {
    if (file.problem() != null) {
      throw new IOException(file.problem());
    }
    if (linksToATarget(file.path(), exercise)) {
      throw new IOException("it is a link to a target");
    }
    return Files.newInputStream(file.path());
  }

  /** A target may be graded under its own name, and may itself be a symbolic link to a solution. */
  private static boolean linksToATarget(Path program, Exercise exercise) throws IOException {
    List<Path> keys = new ArrayList<>(TargetFile.programsBeside(exercise.target().path()));
    exercise.checks().forEach(check -> keys.add(check.source().path()));
    for (Path key : keys) {
      if (Secrets.isAmong(program, List.of(key))
          && !program.toAbsolutePath().normalize().equals(key.toAbsolutePath().normalize())
          && (Files.isSymbolicLink(program) || !program.toRealPath().equals(key.toRealPath()))) {
        return true;
      }
    }
    return false;
  }
}
