package linework.backend.jvm;

import java.util.List;
import java.util.concurrent.TimeUnit;
import linework.backend.jvm.assembly.Assembly;
import linework.backend.runtime.Limit;
import linework.backend.runtime.Settings;

/** Runs programs for the tests of other packages. */
public final class Runs {
  private Runs() {}

  /** Runs a program that may never end, and throws if it meets a fault or cannot be cancelled. */
  public static void briefly(String language, String text) {
    Recording recording = new Recording(language, text);
    Recording.Started run =
        recording.start(
            Settings.PREVIEW.withLimit(Limit.STROKES, 10_000).withDuration(1000),
            Assembly.METHOD_SIZE);
    run.outcome().copy().completeOnTimeout(null, 100, TimeUnit.MILLISECONDS).join();
    run.cancel();
    run.outcome().copy().orTimeout(30, TimeUnit.SECONDS).join();
  }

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
