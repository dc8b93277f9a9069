package linework.features.debug;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import linework.base.source.Diagnostic;
import linework.base.source.Span;
import linework.features.debug.Debugger.Move;
import linework.generator.Programs;
import linework.run.PreviewLimits;
import linework.run.Run;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;

class TimeTravelTest {
  @Provide
  Arbitrary<String> languages() {
    return Arbitraries.of(Programs.LANGUAGES);
  }

  @Provide
  Arbitrary<List<Move>> steps() {
    return Arbitraries.of(Move.STEP_IN, Move.STEP_OVER).list().ofMinSize(5).ofMaxSize(60);
  }

  @Property(tries = 40, seed = "3", shrinking = ShrinkingMode.OFF)
  void nStepsForwardAndKBackGiveTheStateAfterNMinusK(
      @ForAll("languages") String language,
      @ForAll long seed,
      @ForAll("steps") List<Move> steps,
      @ForAll @IntRange(min = 1, max = 8) int back)
      throws InterruptedException {
    String text = Programs.generate(language, seed);
    // A first session finds how many of the steps the program has room for.
    List<String> states = statesAlong(language, text, steps);
    int n = states.size() - 1;
    try (Session session = new Session(language, text)) {
      session.start();
      for (Move step : steps.subList(0, n)) {
        session.move(step);
      }
      for (int k = 1; k <= Math.min(back, n); k++) {
        assertThat(session.move(Move.STEP_BACK)).as(text).contains(states.get(n - k));
      }
      session.finish();
      var launch = session.debuggee.launch();
      var ordinary =
          Run.of(session.debuggee.analysis(), PreviewLimits.within(launch.folder())).record();
      assertThat(session.printed.toString()).as(text).isEqualTo(ordinary.output());
    }
  }

  @Property(tries = 25, seed = "4", shrinking = ShrinkingMode.OFF)
  void eachVariablesNameEvaluatesToWhatIsShown(
      @ForAll("languages") String language,
      @ForAll long seed,
      @ForAll @IntRange(max = 60) int steps)
      throws InterruptedException {
    String text = Programs.generate(language, seed);
    try (Session session = new Session(language, text)) {
      Optional<String> state = session.start();
      for (int i = 0; i < steps && state.isPresent(); i++) {
        state = session.move(Move.STEP_IN);
      }
      if (state.isPresent()) {
        StoppedProgram program = session.debugger.stoppedProgram();
        StoppedProgram.Frame frame = program.frames().get(0);
        for (StoppedProgram.Item item : program.scopes(frame).get(0).items()) {
          assertThat(program.evaluate(frame, item.name()).text())
              .as(text)
              .isEqualTo(item.value().text());
        }
      }
    }
  }

  /** The state at the start, and after each step, up to the program's end or its error. */
  private static List<String> statesAlong(String language, String text, List<Move> steps)
      throws InterruptedException {
    try (Session session = new Session(language, text)) {
      List<String> states = new ArrayList<>(List.of(session.start().orElseThrow()));
      for (Move step : steps) {
        Optional<String> state = session.move(step);
        if (state.isEmpty() || session.debugger.stoppedProgram().failure() != null) {
          break;
        }
        states.add(state.get());
      }
      return states;
    }
  }

  /** A debugger whose moves wait, and give all that can be seen at the stop. */
  private static final class Session implements Debugger.Listener, AutoCloseable {
    final Debuggee debuggee;
    final Debugger debugger;
    final StringBuilder printed = new StringBuilder();
    private final BlockingQueue<Optional<String>> arrivals = new LinkedBlockingQueue<>();

    Session(String language, String text) {
      debuggee =
          Debuggee.load(
              new Launch(
                  "test", text, language, true, null, false, 0, "", true, Map.of(), "", null, null,
                  "UTF-8"));
      debugger = new Debugger(debuggee, false, this);
    }

    Optional<String> start() throws InterruptedException {
      debugger.start();
      return arrivals.take();
    }

    Optional<String> move(Move move) throws InterruptedException {
      debugger.move(move);
      return arrivals.take();
    }

    void finish() throws InterruptedException {
      if (move(Move.CONTINUE).isPresent()) {
        assertThat(move(Move.CONTINUE)).isEmpty();
      }
    }

    @Override
    public void stopped(StopCause cause, StoppedProgram program) {
      StringBuilder state = new StringBuilder(program.step() + " " + program.progress());
      for (StoppedProgram.Frame frame : program.frames()) {
        state.append('\n').append(frame);
        for (StoppedProgram.Scope scope : program.scopes(frame)) {
          scope
              .items()
              .forEach(
                  item ->
                      state
                          .append(' ')
                          .append(item.name())
                          .append('=')
                          .append(item.value().text()));
        }
      }
      arrivals.add(Optional.of(state.toString()));
    }

    @Override
    public void ended(int status) {
      arrivals.add(Optional.empty());
    }

    @Override
    public void printed(String text) {
      printed.append(text);
    }

    @Override
    public void logged(Span span, String message) {}

    @Override
    public void failed(Diagnostic error) {}

    @Override
    public void close() {
      debugger.close();
    }
  }
}
