package linework.drawing.export.plot;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import linework.base.source.Source;
import linework.compiler.Language;
import linework.drawing.export.Export;
import linework.drawing.export.ExportException;
import linework.drawing.export.ExportJob;
import linework.drawing.export.Format;
import linework.drawing.export.Options;
import linework.drawing.export.Paper;
import linework.drawing.export.PlotCost;
import linework.drawing.scene.Scene;
import linework.drawing.scene.Vector;
import linework.drawing.view.Area;
import linework.drawing.view.Bezier;
import linework.drawing.view.Fit;
import linework.drawing.view.Pen;
import linework.features.compare.ink.Ink;
import linework.features.compare.ink.Segment;
import linework.run.PreviewLimits;
import linework.run.Run;

/** A drawing's plot on A4, read back from its SVG. */
record Plot(String svg, PlotCost cost, List<Plot.Layer> layers, Ink wanted) {
  record Layer(int color, List<Trail> paths) {}

  /**
   * One path.
   *
   * @param nodes where its lines and curves start and end
   */
  record Trail(List<Vector> nodes, List<Segment> ink) {
    Vector start() {
      return nodes.get(0);
    }

    Vector end() {
      return nodes.get(nodes.size() - 1);
    }
  }

  /** Keeps what it is given as segments, with curves cut far finer than a plot's tolerance. */
  private record InkPen(List<Segment> ink) implements Pen {
    @Override
    public void line(
        int stroke,
        double x1,
        double y1,
        double near1,
        double x2,
        double y2,
        double near2,
        int rgb) {
      ink.add(new Segment(new Vector(x1, y1, 0), new Vector(x2, y2, 0), rgb, stroke));
    }

    @Override
    public double flatness() {
      return 0.002;
    }
  }

  static Scene drawnBy(Language language, String text) {

    PreviewLimits limits =
        new PreviewLimits(Path.of(""), List.of(), 600, PreviewLimits.DEFAULT_LINES);
    return Run.of(language.analyze(new Source(text)), limits).withDuration(10_000).record().scene();
  }

  static Plot of(Scene scene) throws IOException, ExportException {
    return of(scene, Paper.DEFAULT_PENS);
  }

  static Plot of(Scene scene, int pens) throws IOException, ExportException {
    Paper paper =
        new Paper(Paper.Sheet.parse("a4").orElseThrow(), Paper.Orientation.AUTO, 10, pens);
    Options options = Options.DEFAULT.withPaper(paper);
    var out = new ByteArrayOutputStream();
    PlotCost cost = Objects.requireNonNull(Export.write(scene, Format.SVG, options, out));
    String svg = out.toString(UTF_8);

    var job = new ExportJob(scene, scene.pictures().get(scene.pictures().size() - 1), options);
    Fit fit = job.fit(job.still(), List.of(options.camera()));
    Area room = paper.sheetFor(fit.subject()).grown(-paper.margin());
    InkPen strokes = new InkPen(new ArrayList<>());
    job.draw(fit.viewports(room, fit.placeIn(room).grown(1e-6)).get(0), job.still(), strokes);
    return new Plot(svg, cost, layersOf(svg), new Ink(strokes.ink()));
  }

  List<Trail> paths() {
    return layers.stream().flatMap(layer -> layer.paths().stream()).toList();
  }

  Ink ink() {
    return new Ink(paths().stream().flatMap(path -> path.ink().stream()).toList());
  }

  double drawn() {
    return ink().segments().stream().mapToDouble(Segment::length).sum();
  }

  double travel() {
    double travel = 0;
    for (Layer layer : layers) {
      for (int i = 1; i < layer.paths().size(); i++) {
        travel += distance(layer.paths().get(i - 1).end(), layer.paths().get(i).start());
      }
    }
    return travel;
  }

  /** The travel if each path were followed by the one with the nearest end, either way round. */
  double nearestEndTravel() {
    double travel = 0;
    for (Layer layer : layers) {
      List<Trail> left = new ArrayList<>(layer.paths());
      Vector pen = left.remove(0).end();
      while (!left.isEmpty()) {
        int next = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int end = 0; end < 2 * left.size(); end++) {
          double distance =
              distance(pen, end % 2 == 0 ? left.get(end / 2).start() : left.get(end / 2).end());
          next = distance < least ? end : next;
          least = Math.min(least, distance);
        }
        Trail path = left.remove(next / 2);
        pen = next % 2 == 0 ? path.end() : path.start();
        travel += least;
      }
    }
    return travel;
  }

  private static double distance(Vector from, Vector to) {
    return to.minus(from).length();
  }

  private static List<Layer> layersOf(String svg) {
    List<Layer> layers = new ArrayList<>();
    Matcher tag = Pattern.compile("stroke=\"#(\\w+)\"| d=\"([^\"]*)\"").matcher(svg);
    while (tag.find()) {
      if (tag.group(1) != null) {
        layers.add(new Layer(Integer.parseInt(tag.group(1), 16), new ArrayList<>()));
      } else {
        Layer layer = layers.get(layers.size() - 1);
        layer.paths().add(pathOf(tag.group(2), layer.color()));
      }
    }
    return layers;
  }

  private static Trail pathOf(String data, int color) {
    Trail path = new Trail(new ArrayList<>(), new ArrayList<>());
    InkPen pen = new InkPen(path.ink());
    for (String command : data.split("(?=[LC])", -1)) {
      double[] n =
          Arrays.stream(command.substring(1).split(" ", -1))
              .mapToDouble(Double::parseDouble)
              .toArray();
      if (command.startsWith("L")) {
        pen.line(0, path.end().x(), path.end().y(), 0, n[0], n[1], 0, color);
      } else if (command.startsWith("C")) {
        Bezier curve =
            new Bezier(path.end().x(), path.end().y(), n[0], n[1], n[2], n[3], n[4], n[5]);
        curve.flatten((int) curve.piecesFor(pen.flatness()), 0, color, pen);
      }
      path.nodes().add(new Vector(n[n.length - 2], n[n.length - 1], 0));
    }
    return path;
  }
}
