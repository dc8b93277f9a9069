package linework.app.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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
final class CompareCommand extends TextCommand {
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
    GradeReport report = new GradeReport();
    Submissions submissions = new Submissions(console, target, tolerance, inputs(console));
    Batch batch = new Batch(console);
    List<String> names = batch.names(paths, name -> !TargetFile.isTarget(name));
    if (picture != null && (names.size() != 1 || imageFormat(picture) == null)) {
      throw Refusal.because(
          names.size() != 1
              ? "`--output` is for one program, but there are " + names.size()
              : Misuse.wrongValue(
                  "--output", "a name that ends in .svg, .png, .bmp or .gif", picture));
    }
    List<Refusal> refusals = new ArrayList<>();
    Grade last = null;
    try (ProgressBar bar = new ProgressBar(console, "comparing")) {
      for (int i = 0; i < names.size(); i++) {
        bar.reached((double) i / names.size());
        try {
          last = submissions.grade(names.get(i), paths.contains(names.get(i))).grade();
          report.add(names.get(i), last);
        } catch (Refusal refusal) {
          refusals.add(refusal);
        }
      }
    }
    refusals.stream().map(Refusal::getMessage).distinct().forEach(console::complain);
    console.print(report.text(form));
    if (picture != null && last != null) {
      writePicture(last, OutputFile.named(picture, console), console);
    }
    return Math.max(
        batch.status(),
        !refusals.isEmpty()
            ? ExitStatus.REFUSED
            : report.allMatch() ? ExitStatus.SUCCESS : ExitStatus.ERRORS);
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
