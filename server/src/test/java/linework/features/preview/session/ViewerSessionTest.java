package linework.features.preview.session;

import static linework.features.preview.Previewed.SQUARE;
import static linework.features.preview.Previewed.at;
import static linework.features.preview.Previewed.dragon;
import static linework.features.preview.Previewed.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonElement;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import linework.base.command.Refusal;
import linework.features.preview.Previewed;
import linework.run.PreviewLimits;
import org.junit.jupiter.api.Test;

/** Several viewers, and the passing of time. No timer fires unless the test moves the clock. */
@org.junit.jupiter.api.Timeout(value = 2, unit = TimeUnit.MINUTES)
class ViewerSessionTest {
  /** A gram that never pops what it pushes is expanded, so its strokes are all in memory. */
  private static final String HEAVY = dragon("draw(dragon, 18);").replace("rturn(90)", "push()");

  private static final String SMALL_VIEW = ", view: {width: 20, height: 20}";

  /** It divides by zero with the first seed, and not with the second. */
  private static final String GAMBLE = "int main() { int i; print(1 / random(2)); }";

  private static final String UNLUCKY = ", seed: 1";
  private static final String LUCKY = ", seed: 0";

  private final ManualClock clock = new ManualClock();

  @Test
  void oneViewersCleanRunLeavesAnothersError() {
    try (var file = new Previewed("curve", GAMBLE, clock)) {
      file.scene("watcher: a" + UNLUCKY);
      file.scene("watcher: b" + UNLUCKY);
      assertThat(file.reported).hasSize(1);
      assertThat(at(file.scene("watcher: c" + LUCKY), "state")).isEqualTo("done");
      assertThat(file.reported).hasSize(1);
      file.ask("linework.preview.close", "watcher: a");
      assertThat(file.reported).hasSize(1);
      file.ask("linework.preview.close", "watcher: b");
      assertThat(file.reported).isEmpty();
    }
  }

  @Test
  void aMendedRunTimeErrorGoesWhileAnEndlessLoopRuns() throws Exception {
    try (var file = new Previewed("curve", GAMBLE.replace("; }", "; while (1) i++; }"), clock)) {
      file.scene("watcher: v" + UNLUCKY);
      assertThat(file.reported).hasSize(1);
      var waiting = file.later("watcher: v" + LUCKY);
      clock.awaitTimerIn(500);
      clock.pass(500);
      assertThat(at(waiting.get(), "state")).isEqualTo("running");
      assertThat(at(waiting.get(), "failure")).isNull();
      assertThat(file.reported).isEmpty();
    }
  }

  @Test
  void typingOnDoesNotKeepAMendedErrorInTheScene() throws Exception {
    try (var file = new Previewed("curve", "int main() { int i; oops; while (1) i++; }", clock)) {
      assertThat(at(file.scene("watcher: v"), "error.code")).isEqualTo("unknown-name");
      file.type("oops;", "");
      var waiting = file.later("watcher: v");
      clock.awaitTimerIn(500);
      clock.pass(400);
      file.type("while", " while");
      clock.pass(100);
      JsonElement scene = waiting.get();
      assertThat(List.of(at(scene, "version"), at(scene, "state"), at(scene, "stale")))
          .containsExactly("3", "running", "false");
    }
  }

  /** The session reads the text at each step, so the close comes at each of those in turn. */
  @Test
  void noSearchOutlivesAClose() throws Exception {
    // The run rests before the loop, but the search looks further ahead, and never ends.
    String code =
        "int main() { int i; draw(circle(5, (9, 9))); while (i++ < 99) pause(100); while (1) i++; }";
    boolean searched = false;
    for (int step = 1; !searched; step++) {
      Set<Thread> before = Thread.getAllStackTraces().keySet();
      try (var file = new Previewed("curve", code, clock)) {
        file.limits = new PreviewLimits(Path.of(""), List.of(), 600, 1000);
        file.pointAt("draw");
        clock.pass(0);
        AtomicInteger readsLeft = new AtomicInteger(step);
        file.onRead =
            () -> {
              boolean bySession = Thread.currentThread().getName().equals("linework-preview");
              if (bySession && readsLeft.decrementAndGet() == 0) {
                file.close();
              }
            };
        CompletableFuture<JsonElement> waiting = file.later("watcher: v, time: 0");
        eventually(() -> waiting.isDone() || runsSince(before).size() == 2);
        clock.pass(0);
        searched = readsLeft.get() > 0;
        if (searched) {
          file.close();
        }
        assertThat(waiting.get().isJsonNull()).isTrue();
        eventually(() -> runsSince(before).isEmpty());
      }
    }
  }

  @Test
  void aNewRunTakesTheRoomOfAScriptsBigDrawingButNotOfAViewers() {
    try (var big = new Previewed("frac", HEAVY, clock);
        var other = new Previewed("firefly", SQUARE, clock)) {
      big.scene("watcher: v" + SMALL_VIEW);
      big.scene("watcher: ''" + SMALL_VIEW);
      assertThat(hasRun(big, "''")).isTrue();
      other.scene("");
      assertThat(hasRun(big, "v")).isTrue();
      assertThat(hasRun(big, "''")).isFalse();

      clock.pass(2999);
      assertThat(hasRun(big, "v")).isTrue();
      clock.pass(1);
      assertThat(hasRun(big, "v")).isFalse();
    }
  }

  @Test
  void aSilentViewerIsForgottenWithItsError() {
    try (var file = new Previewed("firefly", "1 on [1, 0]\n1 on [0, 0]", clock)) {
      file.scene("watcher: v");
      clock.pass(29_999);
      assertThat(hasRun(file, "v")).isTrue();
      assertThat(file.reported).hasSize(1);
      clock.pass(1);
      assertThat(hasRun(file, "v")).isFalse();
      assertThat(file.reported).isEmpty();
    }
  }

  @Test
  void aPollWithNoNewsEndsAndKeepsTheRun() throws Exception {
    try (var file = new Previewed("frac", HEAVY, clock)) {
      String revision = at(file.scene("watcher: v" + SMALL_VIEW), "revision");
      var waiting = file.later("watcher: v, after: '" + revision + "'");
      clock.awaitTimerIn(20_000);
      clock.pass(20_000);
      assertThat(waiting.get().isJsonNull()).isTrue();
      assertThat(hasRun(file, "v")).isTrue();
    }
  }

  @Test
  void aNinthViewerReplacesTheOneThatAskedLongestAgo() {
    try (var file = new Previewed("firefly", SQUARE, clock)) {
      for (char name : "abcdefghai".toCharArray()) {
        file.scene("watcher: " + name);
      }
      assertThat(List.of(hasRun(file, "a"), hasRun(file, "b"), hasRun(file, "c")))
          .containsExactly(true, false, true);
    }
  }

  @Test
  void requestsOfOneNameTakeTurns() throws Exception {
    try (var file = new Previewed("curve", GAMBLE, clock)) {
      var unlucky = file.later("watcher: v" + UNLUCKY);
      var lucky = file.later("watcher: v" + LUCKY);
      assertThat(List.of(at(unlucky.get(), "state"), at(lucky.get(), "state")))
          .containsExactly("failed", "done");
    }
  }

  @Test
  void aNewViewerGetsTheLastGoodPictureOfTheDocument() {
    try (var file = new Previewed("firefly", SQUARE, clock)) {
      file.scene("watcher: a");
      file.ask("linework.preview.close", "");
      file.type("side = 0.5", "side = ");
      JsonElement scene = file.scene("watcher: b");
      assertThat(List.of(at(scene, "stale"), at(scene, "strokeCount")))
          .containsExactly("true", "4");
    }
  }

  @Test
  void aRefusedTrialLeavesTheSessionWorking() {
    try (var file = new Previewed("firefly", SQUARE, clock)) {
      assertThatThrownBy(() -> file.scene("trial: {version: 1, slider: 9, value: 1}"))
          .isInstanceOf(Refusal.class)
          .hasMessageStartingWith("`slider` must be");
      assertThat(at(file.scene(""), "strokeCount")).isEqualTo("4");
    }
  }

  private static boolean hasRun(Previewed file, String watcher) {
    return !file.ask("linework.preview.inspect", "stroke: 0, watcher: " + watcher).isJsonNull();
  }

  private static Set<Thread> runsSince(Set<Thread> before) {
    Set<Thread> threads = new HashSet<>(Thread.getAllStackTraces().keySet());
    threads.removeIf(
        thread -> before.contains(thread) || !thread.getName().startsWith("linework-run"));
    return threads;
  }
}
