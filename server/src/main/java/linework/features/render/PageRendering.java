package linework.features.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import linework.base.source.Note;
import linework.base.source.Source;
import linework.compiler.model.Model;
import linework.drawing.export.ExportException;
import linework.drawing.export.ExportJob;
import linework.drawing.export.Format;
import linework.drawing.export.Options;
import linework.drawing.export.Size;
import linework.drawing.scene.Scene;
import linework.drawing.scene.Stage;
import linework.features.page.Exhibit;
import linework.features.page.Html;
import linework.features.page.InlineDrawing;
import linework.features.page.LiveDrawing;
import linework.features.page.Page;
import linework.features.render.Rendering.Recording;
import linework.features.render.Rendering.Result;
import linework.run.Run;
import linework.run.Runner;
import org.jspecify.annotations.Nullable;

/** A {@link Rendering} whose format is a page, which holds all pictures and the printed text. */
public record PageRendering(Rendering rendering) {
  private static final int MOST_PICTURES = 50;

  /** The longer side of an edition's picture, unless the user chose a size. */
  private static final int SMALL_PIXELS = 600;

  /** A part of a page, and what there is to say about it. */
  public record Shown(Exhibit exhibit, Result result) {}

  /**
   * Runs the program and writes its page. Leaves the stream open.
   *
   * @param printed gives the text that the program printed, once it has run
   */
  public Result write(
      String title, Run run, Runner runner, Supplier<String> printed, OutputStream out)
      throws IOException, ExportException {
    Model code = run.variant().analysis().model();
    Shown shown = show(run, runner, printed, code.source());
    write(title, shown.exhibit.beside(code), out);
    return shown.result;
  }

  /** Writes the page of a drawing that has no program. */
  public Result write(String title, Scene scene, OutputStream out)
      throws IOException, ExportException {
    Shown shown = show(Recording.of(scene), "", null);
    write(title, shown.exhibit.alone(new Source("")), out);
    return shown.result;
  }

  /** Runs the program for its exhibit. With a source, each stroke names its line. */
  public Shown show(Run run, Runner runner, Supplier<String> printed, @Nullable Source source)
      throws ExportException {
    Recording recording = rendering.record(run, runner);
    return show(recording, printed.get(), source);
  }

  /** Runs the program for one small still, to stand among other editions. */
  public Shown showSmall(Run run, Runner runner, Supplier<String> printed) throws ExportException {
    Rendering still = rendering.withFormat(Format.PNG);
    Recording recording = still.record(run, runner);
    Scene scene = recording.scene();
    int chosen = still.choose(scene);
    ExportJob job = new ExportJob(scene, scene.pictures().get(chosen), still.options());
    Options small = job.preferring(Size.withLongerSide(SMALL_PIXELS, job.stageFrame())).options();
    List<Html> figures =
        scene.strokeCount() == 0
            ? List.of()
            : List.of(InlineDrawing.still(scene, small.withPicture(chosen), "The drawing"));
    return shown(figures, printed.get(), still, recording, chosen, still.leftOut(scene, chosen));
  }

  private Shown show(Recording recording, String printed, @Nullable Source source)
      throws ExportException {
    Scene scene = recording.scene();
    int count = scene.pictures().size();
    List<Integer> pictures =
        rendering.asksForPicture()
            ? List.of(rendering.choose(scene))
            : IntStream.range(0, Math.min(count, MOST_PICTURES)).boxed().toList();
    String leftOut =
        rendering.asksForPicture() || count == pictures.size()
            ? null
            : PictureChoice.leftOutOfPage(count, MOST_PICTURES);
    LiveDrawing drawing = new LiveDrawing(scene, source);
    List<Html> figures = new ArrayList<>();
    if (scene.strokeCount() > 0) {
      for (int picture : pictures) {
        figures.add(drawing.figure(rendering.options().withPicture(picture)));
      }
    }
    int last = pictures.get(pictures.size() - 1);
    return shown(figures, printed, rendering, recording, last, leftOut);
  }

  private static Shown shown(
      List<Html> figures,
      String printed,
      Rendering rendering,
      Recording recording,
      int picture,
      @Nullable String leftOut) {
    boolean isText =
        figures.isEmpty()
            && (!printed.isEmpty() || rendering.stage().medium() == Stage.Medium.TEXT);
    Result result =
        isText
            ? new Result(
                recording.outcome(), null, printed.isEmpty(), false, Optional.empty(), null)
            : rendering.review(recording, picture, leftOut, null);
    boolean showsNothing = result.blank() && result.outcome().failure() == null;
    String note =
        result
            .whyBlank()
            .map(Note::message)
            .or(() -> Optional.ofNullable(leftOut))
            .orElse(showsNothing ? "nothing was drawn or printed" : "");
    return new Shown(
        new Exhibit(figures, printed, note, Stream.ofNullable(result.outcome().failure()).toList()),
        result);
  }

  private void write(String title, Html exhibit, OutputStream out) throws IOException {
    Map<String, Object> values =
        Map.of("title", title, "recipe", rendering.options().recipe(), "exhibit", exhibit);
    out.write(Page.live(title, Html.fill(PageRendering.class, "program", values)).getBytes(UTF_8));
  }
}
