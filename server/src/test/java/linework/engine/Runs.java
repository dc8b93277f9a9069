package linework.engine;

import java.util.List;

/** Runs programs for the tests of other packages. */
public final class Runs {
  private Runs() {}

  /** What a program prints and draws, and how it fails, apart from places in its text. */
  public static List<Object> result(String language, String text) {
    Recording run = Recording.run(language, text);
    Object output = run.everything().get(0);
    return List.of(
        output,
        run.events,
        run.strokes,
        run.outcome.failure() == null ? "" : run.outcome.failure().code());
  }
}
