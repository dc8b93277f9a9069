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
import linework.features.compare.DifferencePicture;
import linework.features.compare.Grade;
import linework.features.compare.GradingRules;
import linework.features.compare.GradingRules.Input;
import linework.features.compare.TargetFile;
import org.jspecify.annotations.Nullable;

/** {@code linework compare}: grades programs against their targets. */
final class CompareCommand implements Subcommand {
  private static final Flag TARGET =
      new Flag(
          "--target",
          "FILE",
          "A program, a .trace, or a .txt of the right output. The default is NAME.target.EXT beside each program.");
  private static final Flag INPUT =
      new Flag("--input", "FILE", "What a strlang program reads. Give it again for one more run.");
  private static final Flag TOLERANCE =
      new Flag(
          "--tolerance",
          "PERCENT",
          "How far ink may stray, in percent of the target's diagonal. The default is 0.5.");
  private static final Flag FORMAT =
      new Flag("--format", "FORMAT", "text (the default), json or csv.");
  private static final Flag OUTPUT =
      new Flag(
          "-o",
          "--output",
          "OUT",
          "For one program, write the difference as an svg, png, bmp or gif.");

  private static final List<Format> IMAGES =
      List.of(Format.SVG, Format.PNG, Format.BMP, Format.GIF);

  @Override
  public Usage usage() {
    return new Usage(
        "compare",
        "PATH...",
        "Grade programs by what they draw or write, against a target.",
        List.of(TARGET, INPUT, TOLERANCE, FORMAT, OUTPUT));
  }

  @Override
  public int run(ParsedArguments arguments, Console console) throws ExportException {
    GradeReport report =
        new GradeReport(
            Objects.requireNonNullElse(
                arguments.choice(FORMAT, GradeReport.Form.values()), GradeReport.Form.TEXT));
    List<String> paths = arguments.paths();
    Submissions submissions =
        new Submissions(
            console, arguments.text(TARGET), tolerance(arguments), inputs(arguments, console));
    Batch batch = new Batch(console);
    List<String> names = batch.names(paths, name -> !TargetFile.isTarget(name));
    String picture = arguments.text(OUTPUT);
    if (picture != null && (names.size() != 1 || imageFormat(picture) == null)) {
      throw names.size() != 1
          ? usage().misuse("`--output` is for one program, but there are " + names.size())
          : arguments.wrong(OUTPUT, "a name that ends in .svg, .png, .bmp or .gif");
    }
    List<Refusal> refusals = new ArrayList<>();
    Grade last = null;
    try (ProgressBar bar = new ProgressBar(console, "comparing")) {
      for (int i = 0; i < names.size(); i++) {
        bar.reached((double) i / names.size());
        try {
          last = submissions.grade(names.get(i), paths.contains(names.get(i)));
          report.add(names.get(i), last);
        } catch (Refusal refusal) {
          refusals.add(refusal);
        }
      }
    }
    refusals.stream().map(Refusal::getMessage).distinct().forEach(console::complain);
    console.print(report.text());
    if (picture != null && last != null) {
      writePicture(last, OutputFile.named(picture, console), console);
    }
    return Math.max(
        batch.status(),
        !refusals.isEmpty()
            ? ExitStatus.REFUSED
            : report.allMatch() ? ExitStatus.SUCCESS : ExitStatus.ERRORS);
  }

  private static double tolerance(ParsedArguments arguments) {
    double percent =
        Objects.requireNonNullElse(arguments.number(TOLERANCE), GradingRules.DEFAULT_TOLERANCE);
    if (percent < 0 || percent > 100) {
      throw arguments.wrong(TOLERANCE, "a number from 0 to 100");
    }
    return percent;
  }

  private static List<Input> inputs(ParsedArguments arguments, Console console) {
    List<Input> inputs = new ArrayList<>();
    for (String name : arguments.texts(INPUT)) {
      try {
        inputs.add(new Input(name, TargetFile.text(console.path(name), Files::newInputStream)));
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
