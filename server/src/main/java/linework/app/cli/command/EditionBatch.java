package linework.app.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import linework.app.cli.terminal.Console;
import linework.app.cli.terminal.ProgressBar;
import linework.base.command.Refusal;
import linework.base.threads.Cancellation;
import linework.base.threads.DeepThreads;
import linework.drawing.export.ExportException;
import org.apache.commons.io.input.CloseShieldInputStream;

/**
 * Makes editions side by side. What each prints and notes is held back, and shown in their order.
 *
 * @param title what the progress bar calls the work
 * @param inTurn whether they run one at a time, each on all of standard input
 */
record EditionBatch(Console console, String title, boolean inTurn) {
  /** Each thread holds a whole drawing in memory. */
  private static final int MOST_THREADS = 4;

  /** The work on one edition, with a console of its own. */
  interface Work<J, R> {
    R on(J job, Console console) throws ExportException;
  }

  private record Done<R>(R result, ByteArrayOutputStream printed, String notes) {}

  /** Gives the results in the order of the jobs. The label stands above a job's notes. */
  <J, R> List<R> run(List<J> jobs, Function<J, String> label, Work<J, R> work) {
    int cores = Math.min(Runtime.getRuntime().availableProcessors(), MOST_THREADS);
    ExecutorService threads =
        Executors.newFixedThreadPool(inTurn ? 1 : cores, new DeepThreads("linework-edition"));
    InputStream input = new BufferedInputStream(console.in());
    input.mark(Integer.MAX_VALUE);
    try (ProgressBar bar = new ProgressBar(console, title)) {
      Queue<Future<Done<R>>> pending = new ArrayDeque<>();
      jobs.forEach(job -> pending.add(threads.submit(() -> perform(job, work, input))));
      List<R> results = new ArrayList<>();
      for (J job : jobs) {
        bar.reached((double) results.size() / jobs.size());
        Done<R> done = Cancellation.await(pending.remove());
        console.print(done.printed.toByteArray());
        if (!done.notes.isEmpty()) {
          bar.note("for " + label.apply(job) + ":");
          console.tell(done.notes);
        }
        results.add(done.result);
      }
      return results;
    } finally {
      threads.shutdownNow();
    }
  }

  private <J, R> Done<R> perform(J job, Work<J, R> work, InputStream input) throws IOException {
    input.reset();
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    ByteArrayOutputStream notes = new ByteArrayOutputStream();
    Console own =
        new Console(
            CloseShieldInputStream.wrap(input),
            printed,
            new PrintStream(notes, true, UTF_8),
            console.folder(),
            /* terminal= */ false,
            console.colored(),
            console.encoding());
    try {
      R result = work.on(job, own);
      return new Done<>(result, printed, notes.toString(UTF_8));
    } catch (ExportException refused) {
      throw Refusal.because(String.valueOf(refused.getMessage()));
    }
  }
}
