package linework.app.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import linework.app.cli.terminal.Console;
import linework.backend.runtime.Ending;
import linework.base.command.Refusal;
import linework.base.files.AtomicFile;
import linework.drawing.export.ExportException;
import linework.drawing.export.PlotCost;
import linework.features.compare.TargetFile;
import linework.features.render.Rendering;

/**
 * Where {@code render} writes: a file, or standard output.
 *
 * @param name as the user wrote it
 */
record RenderedFile(String name, Console console) {
  /** Makes the file's content, and leaves the stream open. */
  interface Content {
    Rendering.Result writeTo(OutputStream out) throws IOException, ExportException;
  }

  boolean isPiped() {
    return name.equals(Console.STANDARD_STREAM);
  }

  String title() {
    return isPiped() ? "the output" : name;
  }

  /** Writes a drawing, says what it lacks, and gives the exit status. */
  int write(Rendering rendering, Content content) throws ExportException {
    Rendering.Result result;
    try {
      result = isPiped() ? content.writeTo(console.out()) : save(content);
    } catch (IOException e) {
      Console.refuseUnlessClosedPipe(e);
      return ExitStatus.SUCCESS;
    }
    showNotes(rendering, result, title(), console);
    return ExitStatus.of(result.outcome());
  }

  /** Writes a page that is already made. */
  void write(String page) {
    if (isPiped()) {
      console.print(page);
    } else {
      OutputFile.named(name, console).save(page.getBytes(UTF_8));
    }
    sayWritten();
  }

  static void showNotes(
      Rendering rendering, Rendering.Result result, String title, Console console) {
    if (result.leftOut() != null) {
      console.note(result.leftOut() + "; choose another with `--picture`");
    } else if (result.blank() && result.outcome().failure() == null) {
      console.note(rendering.whatIsMissing() + ", so " + title + " is blank");
    }
    boolean askedForCut = rendering.duration() != null || rendering.options().time() != null;
    if (result.outcome().ending() == Ending.CUT && !askedForCut) {
      console.note(
          "the animation was cut after "
              + rendering.cutAfter()
              + " ms; choose another length with `--duration MS`");
    }
    PlotCost cost = result.cost();
    if (cost != null) {
      console.note(cost.summary());
    }
  }

  private Rendering.Result save(Content content) throws ExportException {
    OutputFile target = OutputFile.named(name, console);
    try (AtomicFile draft = target.draft()) {
      Rendering.Result result = content.writeTo(draft.output());
      boolean failed = result.outcome().failure() != null;
      boolean isTarget = TargetFile.isTargetTrace(name);
      if (isTarget && failed) {
        console.note("the run failed, so there is no target to save as " + name);
      } else if (isTarget && !result.showsInk()) {
        throw Refusal.because("nothing is drawn, so there is no target to save as " + name);
      } else if (failed && result.blank() && Files.exists(target.path())) {
        console.note("nothing was drawn, so " + name + " is left as it was");
      } else {
        draft.publish();
        sayWritten();
      }
      return result;
    } catch (IOException e) {
      throw target.unwritable(e);
    }
  }

  private void sayWritten() {
    if (!isPiped()) {
      console.hint("wrote " + name);
    }
  }
}
