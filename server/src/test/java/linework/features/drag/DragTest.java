package linework.features.drag;

import static linework.features.preview.Previewed.at;
import static linework.features.preview.Previewed.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import linework.base.command.Refusal;
import linework.base.source.Edit;
import linework.base.source.Position;
import linework.base.source.Span;
import linework.drawing.scene.Scene;
import linework.features.preview.Previewed;
import linework.run.PreviewLimits;
import linework.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DragTest {
  private static final String DRAG = "linework.preview.drag";

  private static final Path FLOWER = Path.of("../examples/curve/flower.cv");

  private static final String SMILE =
      "int main() { draw(circle(300, (720, 450))); draw([(560, 380)(620, 220)(820, 220)(880, 380)]); }";

  private static final String ZIGZAG =
      """
      gram g = { alphabet: [F, r], init: 'F r F', rules: { 'F' -> move(10), 'r' -> rturn(%s) } }
      main() { draw(g, 1); }
      """;

  @Test
  void aControlPointChangesItsOwnTwoNumbers() {
    assertThat(dragged("curve", SMILE, 4, 1, 600.4, -30))
        .isEqualTo(SMILE.replace("620, 220", "600, -30"));
  }

  @Test
  void aPointFollowsThroughVariablesCallsLoopsAndArithmetic() {
    String code =
        """
        int post(int x, int top) { draw([(x, 0)(x, 0)(x, top / 10)(x, top / 10)]); return 0; }
        int main() { int i; int gap; gap = 50; for (i = 1; i <= 3; i++) post(gap * i, 2000); }
        """;
    try (Previewed file = new Previewed("curve", code)) {
      JsonElement reply =
          file.ask(DRAG, "stroke: 2, point: 3, to: {x: 210, y: 230}, numbers: [5, 8]");
      assertThat(applied(file, reply, 2, 3)).contains("gap = 70;").containsPattern("i, 230\\d\\)");
      assertThat(at(reply, "reached")).isEqualTo("{\"x\":210.0,\"y\":230.0,\"z\":0.0}");
    }
  }

  @Test
  void aNumberThatOnlyChoosesBetweenDrawingsIsNotOffered() {
    String code =
        """
        int main() {
          int n; int x; n = 45; x = 100;
          if (n > 50) x = 300;
          if (n > 60) draw([lineXY(0, 0, 0, 0)]);
          draw([lineXY(x, 0, x, 0)]);
        }
        """;
    try (Previewed file = new Previewed("curve", code)) {
      JsonElement reply = file.ask(DRAG, "stroke: 0, point: 0, to: {x: 200, y: 0}, numbers: [0]");
      assertThat(at(reply, "reason")).isEqualTo("The chosen numbers do not move this point.");
    }
  }

  @Test
  void aDragKeepsTheWeightsAndTheChance() {
    String code =
        """
        gram g = { alphabet: [F, T, l, r], init: 'F T F', rules: {
          'T' -> 'l' : 1, 'T' -> 'r' : 1, 'F' -> move(10), 'l' -> lturn(90), 'r' -> rturn(90) } }
        main() { draw(g, 1); }
        """;
    assertThat(dragged("frac", code, 1, 1, 10, -10))
        .contains("'T' -> 'l' : 1, 'T' -> 'r' : 1")
        .isNotEqualTo(code);
    // The first `random` of seed 0 is 0.8833.
    assertThat(dragged("firefly", "random * 1.0 on [1, 0]", 0, 1, 1.7666, 0))
        .isEqualTo("random * 2.0 on [1, 0]");
  }

  @Test
  void theNumbersThatMoveFewestOtherStrokesAreChosen() {
    String code = "size = 1.0\nsize * 0.5 on [1, 0]\nsize * 0.25 on [cos(90.0), sin(90.0)]\n";
    assertThat(dragged("firefly", code, 1, 1, 0.3, 0.4))
        .startsWith("size = 1.0\nsize * 0.5 on [1, 0]\n");
  }

  @Test
  void ofManyCallsTheOneThatDrewIsChanged() {
    StringBuilder calls = new StringBuilder();
    for (int i = 0; i < 300; i++) {
      calls.append("dot(%d, %d);\n".formatted(i, 1000 + i));
    }
    String code =
        "int dot(int x, int y) { draw([(x, y)(x, y)(x, y)(x, y)]); return 0; }\nint main() {\n"
            + calls
            + "}";
    assertThat(dragged("curve", code, 280, 0, 7, 9))
        .isEqualTo(code.replace("dot(280, 1280)", "dot(7, 9)"));
  }

  @Test
  void anAngleAndALengthGoHalfwayRoundWithoutAnExtraTurn() {
    assertThat(dragged("firefly", "a = 10.0\n0.5 on [cos(a), sin(a)]\n", 0, 1, 0, 0.8))
        .matches("a = (90\\.[01]|89\\.9)\\d?\n0\\.8 on .*\n");
  }

  @Test
  void aDirectionIsLedAllTheWayRound() {
    assertThat(dragged("firefly", "0.5 on [1.0, 0.0]", 0, 1, -0.4, 0.3)).startsWith("-0.5 on");
    try (Previewed file = new Previewed("firefly", "0.5 on [1.0, 0.0]")) {
      for (int degrees = 20; degrees < 380; degrees += 20) {
        double x = 0.6 * Math.cos(Math.toRadians(degrees));
        double y = 0.6 * Math.sin(Math.toRadians(degrees));
        JsonElement reply =
            file.ask(
                DRAG, "stroke: 0, point: 1, continues: true, to: {x: %s, y: %s}".formatted(x, y));
        assertThat(Math.hypot(number(reply, "reached.x") - x, number(reply, "reached.y") - y))
            .as("%d degrees: %s", degrees, reply)
            .isLessThan(0.005);
      }
    }
  }

  @Test
  void valuesAreRoundedToWhatTheZoomShows() {
    try (Previewed file = new Previewed("firefly", "0.5 on [1, 0]")) {
      String drag = "stroke: 0, point: 1, to: {x: 0.7123456, y: 0}, precision: ";
      assertThat(at(file.ask(DRAG, drag + 0.01), "edits.0.newText")).isEqualTo("0.71");
      assertThat(at(file.ask(DRAG, drag + 0.0001), "edits.0.newText")).isEqualTo("0.7123");
    }
  }

  @Test
  void aPointWithOneWayToGoFollowsAlongIt() {
    String code = "int main() { forward(2.0); return 0; }";
    try (Previewed file = new Previewed("firefly3d", code)) {
      JsonElement reply = file.ask(DRAG, "stroke: 0, point: 1, to: {x: 3, y: 3, z: 3}");
      assertThat(applied(file, reply, 0, 1)).isEqualTo(code.replace("2.0", "3.0"));
    }
  }

  @Test
  void inSpaceThePointFollowsAcrossTheLineOfSight() {
    String code = "int main() { rotate(\"left\", 30); forward(2.0); return 0; }";
    try (Previewed file = new Previewed("firefly3d", code)) {
      JsonElement reply =
          file.ask(DRAG, "stroke: 0, point: 1, to: {x: 0, y: 2, z: -1}, sight: {x: 0, y: 1, z: 1}");
      assertThat(applied(file, reply, 0, 1)).contains("\"left\", 90)");
      assertThat(number(reply, "reached.y")).isCloseTo(3, within(0.01));
    }
  }

  @Test
  void aGramsAnglesAndLengthsChangeAndIntsStayInts() {
    for (String angle : List.of("0", "45", "-20")) {
      assertThat(dragged("frac", ZIGZAG.formatted(angle), 1, 1, 12, -12))
          .isEqualTo(ZIGZAG.formatted("90").replace("10", "12"));
    }
  }

  @Test
  void aScaleStaysAboveZero() {
    String code = ZIGZAG.formatted("").replace("rturn()", "scale(0.5)");
    try (Previewed file = new Previewed("frac", code)) {
      JsonElement reply = file.ask(DRAG, "stroke: 1, point: 1, to: {x: 2, y: 0}, numbers: [1]");
      assertThat(applied(file, reply, 1, 1)).contains("scale(0.0");
    }
  }

  @Test
  void aPointStopsWhereTheStrokeCountWouldChange() {
    String code =
        "int main() { int x; x = 50; draw([(x, 0)(0, 0)(0, 0)(0, 0)]); if (x * x > 10000) draw(circle(5, (0, 0))); }";
    try (Previewed file = new Previewed("curve", code)) {
      JsonElement reply = file.ask(DRAG, "stroke: 0, point: 0, to: {x: 400, y: 0}");
      assertThat(applied(file, reply, 0, 0)).isEqualTo(code.replace("x = 50", "x = 100"));
    }
  }

  @Test
  void aTrialThatNeverEndsIsGivenUp() {
    String code =
        "int main() { int x; x = 50; draw([(x, 0)(0, 0)(0, 0)(0, 0)]); while (x / 100) {} }";
    try (Previewed file = new Previewed("curve", code)) {
      JsonElement reply = file.ask(DRAG, "stroke: 0, point: 0, to: {x: 100, y: 0}");
      assertThat(applied(file, reply, 0, 0)).containsPattern("x = 9\\d;");
    }
  }

  @Test
  void aFrameOfAnEndlessAnimationIsDragged() {
    try (Previewed file = new Previewed("curve", Previewed.WALKER)) {
      JsonElement reply = file.ask(DRAG, "stroke: 0, point: 3, to: {x: 5, y: 44}, time: 550");
      assertThat(at(reply, "reached")).isEqualTo("{\"x\":5.0,\"y\":44.0,\"z\":0.0}");
    }
  }

  /** The even strokes of the outer ring end at its twelve tips. */
  @ParameterizedTest
  @ValueSource(ints = {2, 6, 10, 12, 16, 20})
  void aPetalsTipFollowsEveryWayWithModestNumbers(int stroke) throws IOException {
    try (Previewed file = new Previewed("curve", Files.readString(FLOWER))) {
      JsonElement handles = file.ask("linework.preview.handles", "stroke: " + stroke);
      for (int degrees = 0; degrees < 360; degrees += 90) {
        double x = number(handles, "handles.3.point.x") + 100 * Math.cos(Math.toRadians(degrees));
        double y = number(handles, "handles.3.point.y") + 100 * Math.sin(Math.toRadians(degrees));
        JsonElement reply =
            file.ask(DRAG, "stroke: %d, point: 3, to: {x: %s, y: %s}".formatted(stroke, x, y));
        assertThat(Math.hypot(number(reply, "reached.x") - x, number(reply, "reached.y") - y))
            .as("%s", reply)
            .isLessThan(3);
        for (JsonElement edit : reply.getAsJsonObject().getAsJsonArray("edits")) {
          Span span = new Span(offset(file, edit, "range.start"), offset(file, edit, "range.end"));
          double before = Double.parseDouble(file.code().substring(span.start(), span.end()));
          assertThat(number(edit, "newText")).as("%s", reply).isBetween(before / 2, before * 2);
        }
      }
    }
  }

  @Test
  void otherNumbersTakeOverWhereTheFirstStopServingUnlessTheyWereChosen() {
    String code =
        """
        int main() { int x; int far; x = 50; far = 200;
          draw([(x + far, 70)(0, 0)(0, 0)(0, 0)]); if (x > 100) draw(circle(5, (0, 0))); }""";
    try (Previewed file = new Previewed("curve", code)) {
      String drag = "stroke: 0, point: 0, numbers: [0, 2], to: {y: 70, x: ";
      assertThat(at(file.ask(DRAG, drag + "280}, changeOver: true"), "edits.0.newText"))
          .isEqualTo("80");
      JsonElement over = file.ask(DRAG, drag + "600}, changeOver: true, continues: true");
      assertThat(at(over, "note")).isNull();

      JsonElement kept = file.ask(DRAG, drag + "600}");
      assertThat(number(kept, "reached.x")).isEqualTo(300);
      assertThat(at(kept, "note")).startsWith("The chosen numbers take the point no nearer");
      assertThat(applied(file, over, 0, 0)).isEqualTo(code.replace("200", "550"));
    }
  }

  @Test
  void aNumberThatHardlyMovesThePointGivesWayToOneThatDoes() {
    String code = "int main() { draw([(450 * 2 / 32 + 200, 70)(0, 0)(0, 0)(0, 0)]); }";
    try (Previewed file = new Previewed("curve", code)) {
      JsonElement reply =
          file.ask(
              DRAG, "stroke: 0, point: 0, numbers: [0, 4], changeOver: true, to: {x: 528, y: 70}");
      assertThat(applied(file, reply, 0, 0)).contains("450 * ");
      assertThat(number(reply, "reached.x")).isCloseTo(528, within(10.0));
    }
  }

  @Test
  void aPointThatFallsShortSaysWhy() {
    try (Previewed line = new Previewed("firefly3d", "int main() { forward(2.0); return 0; }");
        Previewed gram = new Previewed("frac", ZIGZAG.formatted("0"))) {
      assertThat(at(line.ask(DRAG, "stroke: 0, point: 1, to: {x: 3, y: 1}"), "note"))
          .contains("along one path");
      assertThat(at(line.ask(DRAG, "stroke: 0, point: 1, to: {x: 2, y: 1}"), "reason"))
          .contains("along one path");
      assertThat(at(gram.ask(DRAG, "stroke: 0, point: 1, to: {x: 11.4, y: 0}"), "note"))
          .contains("ints stay whole");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"1152921504606846975", "'1152921504606846975'", "1.5e60"})
  void aStrokeOfADeepFractalGivesAReasonWhateverItsIndex(String index) {
    try (Previewed file = new Previewed("frac", Previewed.dragon("draw(dragon, 200);"))) {
      file.limits = new PreviewLimits(Path.of(""), List.of(), 60, 1000);
      String stroke = "version: 1, stroke: " + index;
      assertThat(at(file.ask("linework.preview.handles", stroke), "reason"))
          .contains("Lower the depth");
      assertThat(at(file.ask(DRAG, stroke + ", point: 0, to: {x: 0, y: 0}"), "reason"))
          .contains("Lower the depth");
      assertThat(file.ask("linework.preview.drop", stroke + ", values: []").getAsBoolean())
          .isFalse();
    }
  }

  @Test
  void aPointThatCannotMoveSaysWhy() {
    assertThat(reason("firefly", "0.5 on [1, 0]", 0))
        .isEqualTo("No number in the program moves this point.");
    assertThat(reason("firefly", "0.5 on [1, 0", 1)).contains("has errors");
    assertThat(reason("firefly", "x = 1", 1)).contains("no such stroke");
    assertThat(reason("curve", SMILE.replace("; }", "; print(1 / random(1)); }"), 1))
        .contains("stops with an error");
    assertThat(reason("frac", Previewed.dragon("draw(dragon, 60);"), 1))
        .contains("Lower the depth");
    String counted =
        "int main() { int n; int i; n = 3; for (i; i < n; i++) draw([(n, n)(n, n)(n, n)(n, n)]); }";
    assertThat(reason("curve", counted, 0)).contains("how many strokes");
  }

  @Test
  void aDropIsOneUndoStepAndIsRefusedAfterAnEdit() {
    try (Previewed file = new Previewed("curve", SMILE)) {
      String drag = "version: 1, stroke: 4, point: 2, to: {x: 7, y: 12345}";
      String drop = "version: 1, stroke: 4, values: " + at(file.ask(DRAG, drag), "values");
      assertThat(file.code()).isEqualTo(SMILE);
      assertThat(file.ask("linework.preview.drop", drop).getAsBoolean()).isTrue();
      assertThat(file.code()).isEqualTo(SMILE.replace("820, 220", "7, 12345"));
      file.ask("linework.preview.undo", "");
      assertThat(file.code()).isEqualTo(SMILE);

      assertThat(at(file.ask(DRAG, drag), "reason")).contains("edited meanwhile");
      assertThat(file.ask("linework.preview.drop", drop).getAsBoolean()).isFalse();
      assertThatThrownBy(() -> file.ask(DRAG, "stroke: 0, point: 4, to: {x: 0, y: 0}"))
          .isInstanceOf(Refusal.class)
          .hasMessageContaining("from 0 to 3");
    }
  }

  @Test
  void aSearchThatRunsOutOfTimeSaysSo() {
    try (Previewed file = new Previewed("curve", SMILE)) {
      file.limits = file.limits.withSeconds(1e-9);
      assertThat(at(file.ask("linework.preview.handles", "stroke: 0"), "reason"))
          .contains("takes too long to drag", "linework.preview.timeLimit");
    }
  }

  @Test
  void aTrialThatWorksFarMoreThanTheProgramIsEnded() throws Immovable {
    try (Previewed file =
        new Previewed("firefly", "i = 0.0 while i < 3 { i = i + 1.0 } i on [1, 0]")) {
      Run run = Run.of(file.text().analysis(), file.limits);
      Trials trials = new Trials(run, new StrokeAddress(0, 0, null, 0));
      Literal step = trials.literals.all().get(2);
      // With a step of 0.0001 the loop ends and draws, but only after 30,000 rounds.
      assertThat(trials.pointsWith(Map.of(step, 0.0001))).isEmpty();
      assertThat(trials.pointsWith(Map.of(step, 2.0)).orElseThrow().get(1).x()).isEqualTo(4);
    }
  }

  @Test
  void aTrialLeavesThePaceOnlyByTheLoopsThatDraw() throws Immovable {
    String code =
        """
        each = 4 idle = 2 i = 0
        while i < 1000 {
          j = 0 while j < idle { j = j + 1 }
          j = 0 while j < each { 0.001 on [idle, 1] j = j + 1 }
          i = i + 1
        }""";
    try (Previewed file = new Previewed("firefly", code)) {
      Run run = Run.of(file.text().analysis(), file.limits);
      Trials trials = new Trials(run, new StrokeAddress(0, 0, null, 0));
      Map<Literal, Double> fewer = Map.of(trials.literals.all().get(0), 3.0);
      Map<Literal, Double> idler = Map.of(trials.literals.all().get(1), 5.0);
      assertThat(trials.with(fewer, true, points -> false).orElseThrow().sample().count())
          .isLessThan(64);
      assertThat(trials.with(fewer, false, points -> false).orElseThrow().sample().count())
          .isEqualTo(3000);
      assertThat(trials.with(idler, true, points -> false).orElseThrow().sound()).isTrue();
    }
  }

  @Test
  void aTrialThatFailsLeavesTheNextOneItsOwnNumbers() throws Immovable {
    try (Previewed file =
        new Previewed("curve", "int main() { draw([lineXY(60 / 3, 0, 1, 1)]); }")) {
      Run run = Run.of(file.text().analysis(), file.limits);
      Trials trials = new Trials(run, new StrokeAddress(0, 0, null, 0));
      List<Literal> numbers = trials.literals.all();
      assertThat(trials.pointsWith(Map.of(numbers.get(1), 0.0))).isEmpty();
      assertThat(trials.pointsWith(Map.of(numbers.get(0), 90.0)).orElseThrow().get(0).x())
          .isEqualTo(30);
    }
  }

  private static String reason(String language, String code, int point) {
    try (Previewed file = new Previewed(language, code)) {
      return at(file.ask(DRAG, "stroke: 0, point: " + point + ", to: {x: 9, y: 9}"), "reason");
    }
  }

  /** The text after a drag, which must reach its goal. */
  private static String dragged(
      String language, String code, int stroke, int point, double x, double y) {
    try (Previewed file = new Previewed(language, code)) {
      JsonElement reply =
          file.ask(
              DRAG, "stroke: %d, point: %d, to: {x: %s, y: %s}".formatted(stroke, point, x, y));
      double pixel = language.equals("curve") ? 0.5 : 0.01;
      assertThat(number(reply, "reached.x")).as("%s", reply).isCloseTo(x, within(pixel));
      assertThat(number(reply, "reached.y")).as("%s", reply).isCloseTo(y, within(pixel));
      return applied(file, reply, stroke, point);
    }
  }

  /**
   * Makes the edits, and checks that the new text draws as many strokes, with the point as said.
   */
  private static String applied(Previewed file, JsonElement reply, int stroke, int point) {
    int strokes = sceneOf(file).strokeCount();
    List<Edit> edits = new ArrayList<>();
    for (JsonElement edit : reply.getAsJsonObject().getAsJsonArray("edits")) {
      Span span = new Span(offset(file, edit, "range.start"), offset(file, edit, "range.end"));
      edits.add(new Edit(span, at(edit, "newText")));
    }
    assertThat(edits).hasSizeBetween(1, 2);
    file.apply(file.text(), "", edits);

    Scene scene = sceneOf(file);
    assertThat(scene.strokeCount()).isEqualTo(strokes);
    assertThat(List.of(scene.x(stroke, point), scene.y(stroke, point), scene.z(stroke, point)))
        .containsExactly(
            number(reply, "reached.x"), number(reply, "reached.y"), number(reply, "reached.z"));
    return file.code();
  }

  private static Scene sceneOf(Previewed file) {
    Run.Result result = Run.of(file.text().analysis(), file.limits).record();
    assertThat(result.outcome().failure()).isNull();
    return result.scene();
  }

  private static int offset(Previewed file, JsonElement edit, String end) {
    Position position =
        new Position((int) number(edit, end + ".line"), (int) number(edit, end + ".character"));
    return file.text().source().offset(position);
  }
}
