package linework.backend.jvm;

import static linework.backend.jvm.Recording.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import linework.backend.runtime.Pose;
import linework.backend.runtime.Settings;
import linework.drawing.scene.Vector;
import org.junit.jupiter.api.Test;

class RunTest {
  @Test
  void aLibrarysStrokesBelongToTheUsersCall() {
    assertThat(run("curve", "int main() { fillRectangleP((0, 0), 4, 4, 2); }").drawers)
        .hasSize(8)
        .containsOnly("fillRectangleP((0, 0), 4, 4, 2)");
  }

  @Test
  void aLibrarysErrorsBelongToTheUsersCall() {
    assertThat(run("curve", "int main() { draw(scaleL(nullL(), 0, 0, 7, 0)); }").failure())
        .startsWith("division-by-zero at `scaleL(nullL(), 0, 0, 7, 0)`");
  }

  @Test
  void errorsGiveTheOffendingValues() {
    assertThat(run("firefly", "v = [0, 0] 1 on v").failure())
        .startsWith("zero-direction")
        .contains("`[0.0, 0.0]`");
    assertThat(run("firefly", "d = 1.0 / 0.0 d on [1, 1]").failure())
        .startsWith("not-finite")
        .contains("`inf` along `[1.0, 1.0]`");
    assertThat(run("curve", "int main() { squareXY(0, 0, 1).getCurve(4); }").failure())
        .contains("no curve 4", "from 0 to 3");
    assertThat(
            run("firefly3d", "int main() { int n = 300; setPenColor((0, n, 0)); return 0; }")
                .failure())
        .contains("green", "300");
  }

  @Test
  void theSeedDecidesTheRandomNumbers() {
    // SplitMix64's first output for the seed 0 is 0xE220A8397B1DCDAF.
    String text = "int main() { print(random(1000000)); }";
    assertThat(run("curve", text).printed())
        .isEqualTo((0xE220A8397B1DCDAFL >>> 1) % 1_000_000 + "\n");
    assertThat(run("curve", text, Settings.COMMAND_LINE.withSeed(1)).printed())
        .isNotEqualTo(run("curve", text).printed());
  }

  @Test
  void settingCurvesInALoopChangesNoOtherLayer() {
    String text =
        """
      Layer kept;
      int keep(Layer l) { kept = l; return 0; }
      int x(Layer l) { return print(l.getCurve(0).getPoint(0).getX()); }
      int main() {
          Layer a; Layer b; int i; int j;
          a = [lineXY(0, 0, 9, 9)];
          b = a;
          for (i = 0; i < 2; i++) a.setCurve(0, translateC(a.getCurve(0), 1, 0));
          x(a); x(b);
          for (i = 0; i < 2; i++) { keep(a); a.setCurve(0, lineXY(10 + i, 0, 9, 9)); }
          x(a); x(kept);
          for (i = 0; i < 2; i++) { a = b; a.setCurve(0, lineXY(20, 0, 9, 9)); }
          x(a); x(b);
          for (i = 0; i < 2; i++) {
              b = a;
              for (j = 0; j < 2; j++) a.setCurve(0, translateC(a.getCurve(0), 1, 0));
          }
          x(a); x(b);
          for (i = 0; i < 1; i++) b = [a.getCurve(a.setCurve(0, lineXY(30, 0, 9, 9)))];
          x(a); x(b);
      }
      """;
    assertThat(run("curve", text).printed().lines())
        .containsExactly("2", "0", "11", "10", "20", "0", "24", "22", "30", "24");
  }

  @Test
  void quarterTurnsStayExact() {
    Pose pose =
        run(
                "firefly3d",
                "int main() { repeat 50001 { rotate(\"left\", 90); rotate(\"up\", 90); } return 0; }")
            .outcome
            .pose();
    assertThat(pose.heading().sameAs(new Vector(1, 0, 0))).isTrue();
    assertThat(pose.left().sameAs(new Vector(0, 1, 0))).isTrue();
    assertThat(pose.up().sameAs(new Vector(0, 0, 1))).isTrue();
  }

  @Test
  void otherTurnsKeepTheAxesOrthonormal() {
    Pose pose =
        run(
                "firefly3d",
                "int main() { repeat 500000 { rotate(\"right\", 37); rotate(\"up\", 11); } return 0; }")
            .outcome
            .pose();
    Vector[] axes = {pose.heading(), pose.left(), pose.up()};
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < 3; j++) {
        double dot =
            axes[i].x() * axes[j].x() + axes[i].y() * axes[j].y() + axes[i].z() * axes[j].z();
        assertThat(dot).isCloseTo(i == j ? 1 : 0, within(1e-15));
      }
    }
  }

  @Test
  void aSetterSeesWhatItsArgumentAssigned() {
    assertThat(
            run("curve", "int main() { Point p; p.setX((p = (5, 6)).getY() + 1); printp(p); }")
                .printed())
        .isEqualTo("7\n6\n");
  }

  @Test
  void aLoopThatSetsPointsRunsAnyNumberOfTimes() {
    for (int turns = 0; turns < 8; turns++) {
      String text =
          "int main() { Curve c; int i; int tests; while ((tests++ > 0) * (i < "
              + turns
              + ")) c.setPoint(0, (i++, 0)); printp((c.getPoint(0).getX(), tests)); }";
      assertThat(run("curve", text).printed()).isEqualTo(turns + "\n" + (turns + 1) + "\n");
    }
  }

  @Test
  void aParameterThatIsOnlyReadStillSharesItsVariable() {
    String show =
        "# g; show(# a; # b) -> ^ { write(to_string(a)); } bump(^) -> ^ { g <- g + 1; } late(# a) -> ^ { bump(); write(to_string(a)); }";
    assertThat(run("strlang", show + "main(^) -> ^ { # x; show(x; x <- 3); late(g); }").printed())
        .isEqualTo("31");
  }

  @Test
  void aMapOperandKeepsItsValueWhileALaterOneChangesTheVariable() {
    String text =
        "%[#;#] m; add(^) -> # { m[1] <- 1; -> 1; } main(^) -> ^ { write(to_string(m % add())); write(to_string(m % 1)); }";
    assertThat(run("strlang", text).printed()).isEqualTo("01");
  }

  @Test
  void theListingUsesTheProgramsNames() {
    assertThat(
            Listing.of(
                Recording.program(
                    "curve",
                    "int twice(int number) { return 2 * number; } int main() { print(twice(4)); }")))
        .contains(
            "static twice(JI)J", "LMUL", "LOCALVARIABLE number J", "INVOKESTATIC Program.twice");
  }
}
