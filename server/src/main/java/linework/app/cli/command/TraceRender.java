package linework.app.cli.command;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import linework.app.cli.terminal.Console;
import linework.app.cli.terminal.FileErrors;
import linework.app.cli.terminal.ProgressBar;
import linework.base.command.Refusal;
import linework.base.source.Phrases;
import linework.compiler.Language;
import linework.compiler.languages.Languages;
import linework.drawing.export.ExportException;
import linework.drawing.export.Format;
import linework.drawing.scene.Recorder;
import linework.drawing.scene.Scene;
import linework.drawing.scene.Stage;
import linework.features.compare.TraceReader;
import linework.features.render.PageRendering;
import linework.features.render.Rendering;
import org.apache.commons.io.FilenameUtils;

/** Renders a recorded drawing, as its program would be rendered. */
record TraceRender(String name, Scene scene) {
  static TraceRender read(String name, int mostStrokes, Console console) {
    try (InputStream in = Files.newInputStream(console.path(name))) {
      return new TraceRender(
          name, onItsCanvas(TraceReader.read(in, console.encoding(), mostStrokes)));
    } catch (TraceReader.TooManyStrokesException e) {
      throw Refusal.because(
          name
              + " has over "
              + Phrases.count(mostStrokes, "stroke")
              + "; raise the limit with `--max-strokes`");
    } catch (IOException e) {
      throw FileErrors.cannot("read " + name, e);
    }
  }

  /** A trace names no language, but its kind of stroke may belong to one that has a canvas. */
  private static Scene onItsCanvas(Scene scene) {
    for (Language language : Languages.all()) {
      Stage stage = language.stage();
      if (stage.framed() && stage.medium() == scene.stage().medium()) {
        Recorder recorder = new Recorder(stage);
        scene.replay(recorder);
        return recorder.scene();
      }
    }
    return scene;
  }

  int write(Rendering rendering, RenderedFile target) throws ExportException {
    return target.write(
        rendering,
        out -> {
          try (ProgressBar bar = new ProgressBar(target.console(), target.title())) {
            Rendering shown = rendering.withOptions(rendering.options().withProgress(bar));
            return shown.format() == Format.HTML
                ? new PageRendering(shown).write(FilenameUtils.getName(name), scene, out)
                : shown.write(scene, out);
          }
        });
  }
}
