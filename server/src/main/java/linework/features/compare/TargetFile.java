package linework.features.compare;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import linework.base.command.Refusal;
import linework.base.source.IoErrors;
import linework.base.source.Phrases;
import linework.base.source.Source;
import linework.base.source.TextFile;
import linework.compiler.Analysis;
import linework.compiler.Language;
import linework.compiler.languages.Languages;
import linework.drawing.scene.Stage;
import linework.features.compare.Case.Input;
import linework.run.PreviewLimits;
import linework.run.Run;

/**
 * The file that says what a program should make: a trace, a text or another program.
 *
 * @param name what messages call it
 */
public record TargetFile(Path path, String name) {
  public static final String TRACE = ".trace";
  static final String TEXT = ".txt";
  static final String EXERCISE = ".exercise.json";
  static final String INPUT = ".input" + TEXT;
  private static final String MARK = ".target";

  /** Opens a file, or refuses one that may not be read. */
  public interface Opener {
    InputStream open(Path path) throws IOException;
  }

  /**
   * The {@code NAME.target.EXT} beside a program. A trace or a text comes before a program. With
   * none, the exercise file stands for the targets of its cases.
   */
  public static Optional<Path> beside(Path program, Stage stage) {
    if (isTarget(program.toString())) {
      return Optional.empty();
    }
    List<Path> candidates = new ArrayList<>(List.of(savedBeside(program, stage)));
    for (Language language : Languages.all()) {
      if (isText(language.stage()) == isText(stage)) {
        Path other = program.resolveSibling(stemOf(program) + MARK + language.extension());
        // The program's own language comes before the others.
        candidates.add(endsIn(program, language.extension()) ? 1 : candidates.size(), other);
      }
    }
    candidates.add(exerciseBeside(program));
    return candidates.stream().filter(Files::exists).findFirst();
  }

  /** Where the trace or the text that is a program's target belongs. */
  public static Path savedBeside(Path program, Stage stage) {
    return program.resolveSibling(stemOf(program) + MARK + (isText(stage) ? TEXT : TRACE));
  }

  /** Where the input belongs that goes with a text program's target: {@code NAME.input.txt}. */
  public static Path inputBeside(Path target) {
    return target.resolveSibling(exerciseName(target) + INPUT);
  }

  /** Where the file belongs that gives a target its cases: {@code NAME.exercise.json}. */
  public static Path exerciseBeside(Path target) {
    return target.resolveSibling(exerciseName(target) + EXERCISE);
  }

  /** The {@code NAME} of {@code NAME.target.EXT} or {@code NAME.EXT}. */
  public static String exerciseName(Path file) {
    String stem = stemOf(file);
    return isTarget(file.toString()) || endsIn(file, EXERCISE)
        ? stem.substring(0, stem.lastIndexOf('.'))
        : stem;
  }

  public static boolean isTarget(String name) {
    return name.matches("(?is).*\\.target\\.\\w+");
  }

  /** Whether a file's name or URI ends as {@code NAME.target.trace} does. */
  public static boolean isTargetTrace(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(MARK + TRACE);
  }

  public static boolean endsIn(Path file, String extension) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
  }

  /** A file's text. One with a byte that does not decode is refused, as no grade may rest on it. */
  public static String text(Path path, Opener opener, Charset encoding) throws IOException {
    try (InputStream in = opener.open(path)) {
      return TextFile.read(in, encoding).exactText();
    }
  }

  /** Whether it is to be run, where a trace or a text is read. */
  boolean isProgram() {
    return !endsIn(path, TEXT) && !endsIn(path, TRACE) && !endsIn(path, EXERCISE);
  }

  /** The target program of the same name, which a recording beside it otherwise hides. */
  Optional<TargetFile> programBeside() {
    return programsBeside(path).stream().filter(Files::exists).findFirst().map(this::sibling);
  }

  /** The note for a recording that hides a target program, which may have changed since. */
  public Optional<String> precedenceNote() {
    return programBeside()
        .filter(any -> !isProgram() && isTarget(path.toString()))
        .map(
            program ->
                name + " counts, and not " + program.name + "; delete it if it is out of date");
  }

  /** Where a target program of the same name may be. */
  public static List<Path> programsBeside(Path target) {
    return Languages.all().stream()
        .map(language -> target.resolveSibling(exerciseName(target) + MARK + language.extension()))
        .toList();
  }

  /** A file in the same folder, which messages name in the same way. */
  TargetFile sibling(Path other) {
    return new TargetFile(
        other, Path.of(name).resolveSibling(String.valueOf(other.getFileName())).toString());
  }

  /**
   * Refuses to save a program's output here if a case's {@code lastLineBreak} would then fail that
   * very program.
   */
  public void requireRoomFor(String output, Opener opener, Charset encoding) {
    boolean endsALine = TextGrader.endsALine(output);
    for (ExerciseFile.Entry entry : ExerciseFile.beside(this, opener, encoding).entries()) {
      if (entry.field("target").isEmpty()
          && !entry.changesTheRun()
          && entry.field("lastLineBreak").filter(given -> given.bool() != endsALine).isPresent()) {
        throw Refusal.because(
            "No target was saved. The output "
                + (endsALine ? "ends" : "does not end")
                + " in a line break, but "
                + exerciseBeside(path).getFileName()
                + " has `\"lastLineBreak\": "
                + !endsALine
                + "`. Change one of the two.");
      }
    }
  }

  /** The input that stands beside it, if any does. */
  public Optional<Input> input(Opener opener, Charset encoding) {
    Path file = inputBeside(path);
    String inputName = String.valueOf(file.getFileName());
    try {
      return Files.exists(file)
          ? Optional.of(new Input(inputName, text(file, opener, encoding)))
          : Optional.empty();
    } catch (IOException e) {
      throw unusable("cannot read " + inputName + ": " + IoErrors.reason(e));
    }
  }

  /**
   * Reads it, and if it is a program runs it in a case, within the limits.
   *
   * @throws Refusal if it cannot be used
   */
  public Grader load(Case of, GradingRules rules, Opener opener, PreviewLimits limits) {
    try {
      if (endsIn(path, TEXT)) {
        return TextGrader.ofText(text(path, opener, limits.encoding()), rules);
      }
      if (endsIn(path, EXERCISE)) {
        throw unusable(
            "it has no cases, and no " + exerciseName(path) + MARK + " file stands beside it");
      }
      return endsIn(path, TRACE) || !isText(language().stage())
          ? forDrawing(drawing(of, rules, opener, limits), rules)
          : TextGrader.ofProgram(run(of, opener, limits), rules);
    } catch (ProgramFault fault) {
      String input = of.input().name();
      throw unusable((input.isEmpty() ? "" : "with " + input + ", ") + fault.getMessage());
    } catch (IOException e) {
      throw unusable(IoErrors.reason(e));
    }
  }

  /** What a trace holds, or what a program draws in a case. */
  private Animation drawing(Case of, GradingRules rules, Opener opener, PreviewLimits limits) {
    try {
      if (isProgram()) {
        return Animation.of(ProgramFault.record(run(of, opener, limits)));
      }
      try (InputStream in = opener.open(path)) {
        return Animation.ofTrace(TraceReader.read(in, limits.encoding(), rules.mostStrokes()));
      }
    } catch (IOException | ProgramFault e) {
      throw unusable(IoErrors.reason(e));
    }
  }

  /** A program's run in a case. */
  Run run(Case of, Opener opener, PreviewLimits limits) {
    Language language = language();
    try {
      String text = text(path, opener, limits.encoding());
      TextFile.requirePlain(text);
      Analysis program = language.analyze(new Source(text));
      return of.applyTo(ProgramFault.runOf(program, limits), language);
    } catch (IOException | ProgramFault | Refusal e) {
      throw unusable(IoErrors.reason(e));
    }
  }

  private Language language() {
    return Languages.ofFile(path.toString())
        .orElseThrow(
            () -> unusable("it is not a program, and its name does not end in .trace or .txt"));
  }

  private Grader forDrawing(Animation drawing, GradingRules rules) {
    if (drawing.mostStrokes() > rules.mostStrokes()) {
      throw unusable(
          "it has over "
              + Phrases.number(rules.mostStrokes())
              + " strokes, too many to compare here");
    }
    return new DrawingGrader(drawing, rules);
  }

  Refusal unusable(String why) {
    return Refusal.because("cannot use " + name + " as a target: " + why);
  }

  private static boolean isText(Stage stage) {
    return stage.medium() == Stage.Medium.TEXT;
  }

  private static String stemOf(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
  }
}
