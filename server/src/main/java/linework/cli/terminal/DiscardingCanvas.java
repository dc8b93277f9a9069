package linework.cli.terminal;

import linework.scene.Canvas;

/** Keeps nothing and never waits. At the first stroke, it tells a person how to see the drawing. */
public final class DiscardingCanvas implements Canvas {
  private final Console console;
  private final String programName;
  private boolean drawn;
  private boolean paused;

  public DiscardingCanvas(Console console, String programName) {
    this.console = console;
    this.programName = programName;
  }

  @Override
  public void line(double x1, double y1, double x2, double y2, long place) {
    stroke();
  }

  @Override
  public void line(
      double x1, double y1, double z1, double x2, double y2, double z2, int rgb, long place) {
    stroke();
  }

  @Override
  public void curve(
      long x1, long y1, long x2, long y2, long x3, long y3, long x4, long y4, long place) {
    stroke();
  }

  @Override
  public void pause(long milliseconds) {
    if (!paused) {
      paused = true;
      console.hint(
          "`run` does not wait for pauses; Ctrl+C or `--duration MS` ends an endless animation");
    }
  }

  @Override
  public void clear() {}

  @Override
  public void picture(String name, boolean animated) {}

  private void stroke() {
    if (!drawn) {
      drawn = true;
      console.hint(
          "`run` shows only text; to see the drawing, use `linework preview` or `linework render -o "
              + programName
              + ".png`");
    }
  }
}
