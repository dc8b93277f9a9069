package linework.lang.check;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import linework.lang.Analysis;
import linework.lang.Language;
import linework.scene.Stage;
import linework.source.Source;

/** A language, given by its names, its stage and the checker that it makes for a text. */
public record FrontEnd(
    String id, String name, String extension, Stage stage, Function<Source, Statements> checker)
    implements Language {
  /**
   * Parsing and checking recurse as deeply as the program nests, which is too deep for a caller's
   * stack.
   */
  private static final long STACK_BYTES = 256L << 20;

  private static final ExecutorService DEEP_THREADS =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(null, work, "linework-check", STACK_BYTES);
            thread.setDaemon(true);
            return thread;
          });

  @Override
  public Analysis analyze(Source source) {
    Future<Analysis> analysis = DEEP_THREADS.submit(() -> checker.apply(source).analyze(stage));
    try {
      return analysis.get();
    } catch (InterruptedException interrupted) {
      analysis.cancel(true);
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException failed) {
      if (failed.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException("the " + name + " checker failed", failed.getCause());
    }
  }
}
