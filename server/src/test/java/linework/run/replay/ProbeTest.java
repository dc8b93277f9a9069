package linework.run.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import linework.backend.jvm.Probe;
import linework.backend.jvm.Recording;
import linework.backend.jvm.SilentCanvas;
import linework.backend.runtime.Settings;
import linework.compiler.ir.Stmt;
import linework.run.Run;
import org.junit.jupiter.api.Test;

class ProbeTest {
  @Test
  void reportsEachStatementAndEachFurtherTestOfALoopWithTheRunsInput() {
    String text = "main(^) -> ^ { # unused; <!end_input()> { write(read()); } }";
    List<String> watched = new ArrayList<>();
    List<String> taken = new ArrayList<>();
    Probe probe =
        new Probe() {
          @Override
          public int watch(Step step) {
            if (step.stmt() instanceof Stmt.Block || step.site().function() == null) {
              return UNWATCHED;
            }
            watched.add(step.again() ? "again" : step.stmt().getClass().getSimpleName());
            return watched.size() - 1;
          }

          @Override
          public void before(int depth, int step) {
            taken.add(watched.get(step));
          }
        };
    Run run = Run.of(Recording.analysis("strlang", text), Settings.PREVIEW).withInput("a\nb\n");
    assertThat(new Replay(run).follow(probe, new SilentCanvas())).isPresent();
    assertThat(taken).containsExactly("Declare", "Loop", "Evaluate", "again", "Evaluate", "again");
  }
}
