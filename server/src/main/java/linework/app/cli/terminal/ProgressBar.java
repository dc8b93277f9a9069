package linework.app.cli.terminal;

import linework.drawing.export.Progress;

/** Shows on a terminal how far long work has come, and vanishes when it is closed. */
public final class ProgressBar implements Progress, AutoCloseable {
  private static final int WIDTH = 24;

  /** Work that ends this soon after its first report shows no bar. */
  private static final long QUIET_NANOS = 400_000_000;

  private static final String ERASE_LINE = "\r\033[K";

  /** A line that wrapped could not be erased. */
  private static final int LONGEST_NAME = 30;

  private final Console console;
  private final String name;
  private long start;
  private int shownPercent = -1;

  public ProgressBar(Console console, String name) {
    this.console = console;
    this.name =
        Glyphs.harmless(
            name.length() > LONGEST_NAME
                ? "…" + name.substring(name.length() - LONGEST_NAME)
                : name);
  }

  @Override
  public void reached(double fraction) {
    if (start == 0) {
      start = System.nanoTime();
    }
    int percent = (int) (100 * fraction);
    if (console.terminal() && percent != shownPercent && System.nanoTime() - start > QUIET_NANOS) {
      shownPercent = percent;
      int full = percent * WIDTH / 100;
      console.tell(
          ERASE_LINE
              + name
              + " ["
              + console.styled(AnsiStyle.NOTE, "#".repeat(full))
              + "-".repeat(WIDTH - full)
              + "] "
              + percent
              + "%");
    }
  }

  @Override
  public void note(String message) {
    close();
    console.note(message);
  }

  @Override
  public void close() {
    if (shownPercent >= 0) {
      console.tell(ERASE_LINE);
    }
  }
}
