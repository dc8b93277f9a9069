package linework.app.cli.terminal;

import linework.backend.jvm.SilentCanvas;

/** Keeps nothing and never waits. At the first stroke, it tells a person how to see the drawing. */
public final class DiscardingCanvas extends SilentCanvas {
  private final Console console;
  private final String programName;
  private boolean drawn;
  private boolean paused;

  public DiscardingCanvas(Console console, String programName) {
    this.console = console;
    this.programName = programName;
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
  protected void stroke(long place) {
    if (!drawn) {
      drawn = true;
      console.hint(
          "`run` shows only text; to see the drawing, use `linework preview` or `linework render -o "
              + programName
              + ".png`");
    }
  }
}
