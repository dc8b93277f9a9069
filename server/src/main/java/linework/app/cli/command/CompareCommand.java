package linework.app.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import linework.app.cli.terminal.Console;
import linework.app.cli.terminal.FileErrors;
import linework.app.cli.terminal.ProgressBar;
import linework.base.command.Refusal;
import linework.base.files.AtomicFile;
import linework.drawing.export.ExportException;
import linework.drawing.export.Format;
import linework.features.compare.Case.Input;
import linework.features.compare.DifferencePicture;
import linework.features.compare.Grade;
import linework.features.compare.TargetFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

/** {@code linework compare}: grades programs against their targets. */
@Command(
    name = "compare",
    description = "Grade programs by what they draw or write, against a target.")
final class CompareCommand extends GradingCommand {
  private static final List<Format> IMAGES =
      List.of(Format.SVG, Format.PNG, Format.BMP, Format.GIF);

  @Parameters(paramLabel = "PATH", arity = "1..*", description = "A program, or a folder of them.")
  private List<String> paths = new ArrayList<>();

  @Option(
      names = "--target",
      paramLabel = "FILE",
      description =
          "A program, a .trace, or a .txt of the right output. The default is NAME.target.EXT beside each program.")
  private @Nullable String target;

  @Option(
      names = "--exercises",
      paramLabel = "FOLDER",
      description = "Take each program's target and cases from this folder, by the program's name.")
  private @Nullable String exercises;

  @Option(
      names = "--input",
      paramLabel = "FILE",
      description = "What a strlang program reads. Give it again for one more run.")
  private List<String> inputNames = new ArrayList<>();

  @Option(
      names = "--tolerance",
      paramLabel = "PERCENT",
      converter = Percent.class,
      description =
          "How far ink may stray, in percent of the target's diagonal. The default is 0.5.")
  private @Nullable Double tolerance;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), json or csv.")
  private GradeReport.Form form = GradeReport.Form.TEXT;

  @Option(
      names = "--fixes",
      description = "Show the small edit that gives a match, if there is one.")
  private boolean fixes;

  @Option(
      names = "--no-causes",
      description =
          "Do not search for that edit. It is quicker, and a hint then names the first difference.")
  private boolean skipsCauses;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "For one program, write the difference as an svg, png, bmp or gif.")
  private @Nullable String picture;

  static final class Percent implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      double percent = new Converters.Decimal().convert(text);
      if (percent < 0 || percent > 100) {
        throw new TypeConversionException("a number from 0 to 100");
      }
      return percent;
    }
  }

  @Override
  int run(Console console) throws ExportException {
    if (fixes && skipsCauses) {
      throw Refusal.because("`--fixes` needs the search that `--no-causes` leaves out");
    }
    List<Input> inputs = inputs(console);
    Set<String> problems = new HashSet<>();
    ProgressBar bar = new ProgressBar(console, "comparing");
    Set<String> notes = new HashSet<>();
    Targets targets =
        new Targets(
            console,
            target,
            exercises,
            file -> {
              String note = target == null ? file.precedenceNote().orElse(null) : null;
              if (note != null && notes.add(note)) {
                bar.close();
                console.note(note);
              }
              return load(file, inputs, tolerance);
            });
    Consumer<Refusal> complain =
        refusal -> {
          String message = String.valueOf(refusal.getMessage());
          if (problems.add(message)) {
            bar.close();
            console.complain(message);
          }
        };
    List<Submission> all = find(targets, console, complain);
    Submissions submissions = new Submissions(console, targets, all, this::limitsFor, complain);
    Grade pictured = null;
    RuntimeException bug = null;
    GradeReport report = new GradeReport(form, fixes, console);
    try (report;
        bar) {
      for (int i = 0; i < all.size(); i++) {
        bar.reached((double) i / all.size());
        try {
          GradeReport.Row row = submissions.grade(all.get(i));
          pictured = picture == null ? null : row.verdict().grade();
          bar.close();
          report.add(
              skipsCauses ? new GradeReport.Row(row.file(), row.verdict(), row.line()) : row);
        } catch (Refusal refusal) {
          complain.accept(refusal);
        } catch (RuntimeException failure) {
          bug = failure;
          bar.close();
          console.complain("could not finish grading " + all.get(i).name());
        }
      }
    }
    if (bug != null) {
      throw bug;
    }
    submissions.noteBetterCopies();
    if (picture != null && pictured != null) {
      writePicture(pictured, OutputFile.named(picture, console), console);
    }
    return !problems.isEmpty()
        ? ExitStatus.REFUSED
        : report.allMatch() ? ExitStatus.SUCCESS : ExitStatus.ERRORS;
  }

  private List<Submission> find(Targets targets, Console console, Consumer<Refusal> problems) {
    List<Submission> all = new ArrayList<>();
    for (String given : paths) {
      Path path = console.path(given);
      all.addAll(
          Files.isDirectory(path)
              ? new SubmissionFolder(given, targets, console).rows(problems)
              : List.of(Submission.named(given, path)));
    }
    if (picture != null && (all.size() != 1 || imageFormat(picture) == null)) {
      throw Refusal.because(
          all.size() != 1
              ? "`--output` is for one program, but there are " + all.size()
              : Misuse.wrongValue(
                  "--output", "a name that ends in .svg, .png, .bmp or .gif", picture));
    }
    return all;
  }

  private List<Input> inputs(Console console) {
    List<Input> inputs = new ArrayList<>();
    for (String name : inputNames) {
      try {
        inputs.add(
            new Input(
                name,
                TargetFile.text(console.path(name), Files::newInputStream, console.encoding())));
      } catch (IOException e) {
        throw FileErrors.cannot("read " + name, e);
      }
    }
    return inputs;
  }

  private static @Nullable Format imageFormat(String name) {
    return Format.ofFile(name).filter(IMAGES::contains).orElse(null);
  }

  private static void writePicture(Grade grade, OutputFile file, Console console)
      throws ExportException {
    if (grade.ink() == null) {
      console.note("there is no drawing to show, so " + file.name() + " was not written");
      return;
    }
    try (AtomicFile draft = file.draft()) {
      DifferencePicture.write(
          grade.ink(), Objects.requireNonNull(imageFormat(file.name())), draft.output());
      draft.publish();
    } catch (IOException e) {
      throw file.unwritable(e);
    }
  }
}
