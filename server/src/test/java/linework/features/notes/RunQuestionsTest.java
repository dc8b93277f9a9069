package linework.features.notes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

/** The notes that need a run. Each program gets one, and none once it is mended. */
class RunQuestionsTest {
  @Test
  void aDivisionAlwaysGaveZero() {
    String code =
        """
        int main() {
          int i = 0;
          repeat 36 { setPenColor((i / 36 * 255, 0, 0)); forward(1.0); i = i + 1; }
          return 0;
        }
        """;
    assertThat(Noted.about("firefly3d", code))
        .containsExactly(
            "3 `i / 36`: `i / 36` is always 0, because dividing whole numbers drops the fraction: `1 / 36` is 0; multiply first, and divide last: `i * 255 / 36`");
    assertThat(Noted.about("firefly3d", code.replace("i / 36 * 255", "i * 255 / 36"))).isEmpty();
    assertThat(Noted.about("firefly3d", code.replace("* 255", "* 36"))).isEmpty();
  }

  @Test
  void aRemainderWasMultiplied() {
    String code =
        """
        int main() {
          int i; int part;
          for (i = 1; i < 9; i++) { part = i / 4; draw([lineXY(0, 0, part * 90, 50)]); }
        }
        """;
    assertThat(Noted.about("curve", code))
        .containsExactly(
            "3 `i / 4`: `i / 4` comes out too small, because dividing whole numbers drops the fraction: `1 / 4` is 0; multiply first, and divide last");
    assertThat(Noted.about("curve", code.replace("50)", "i - part * 4)"))).isEmpty();
    assertThat(Noted.about("curve", code.replace("i / 4", "400 / i"))).isEmpty();
  }

  @Test
  void turnsFallShortOfAFullOne() {
    String code =
        """
        int main() {
          int sides = 7;
          repeat sides { forward(1.0); rotate("left", 360 / sides); }
          return 0;
        }
        """;
    assertThat(Noted.about("firefly3d", code))
        .containsExactly(
            "3 `360 / sides`: `360 / sides` makes turns that add up to 357 degrees, not 360, because dividing whole numbers drops the fraction: `360 / 7` is 51; to keep it, make both numbers floats, as in `1.0 / 3.0`");
    assertThat(Noted.about("firefly3d", code.replace("7", "6"))).isEmpty();
  }

  @Test
  void aCallSetsAVariableBack() {
    String code =
        """
        start = 0.1
        let side(1) = {
          length = start
          length on [cos($1), sin($1)]
          length = length + 0.1
        }
        side(0) side(90) side(180)
        """;
    assertThat(Noted.about("firefly", code))
        .containsExactly(
            "3 `length = start`: this sets `length` back to `0.1` each time, so the change on line 5 is lost; set it just once, before the loop");
    assertThat(
            Noted.about(
                "firefly", code.replace("  length = start\n", "").replace("start", "length")))
        .isEmpty();
  }

  @Test
  void aStepGivesTheSameNumberInEveryRound() {
    String code =
        """
        start = 1  n = 0
        while n < 4 {
          size = start
          size = size + 1
          1 on [size, n]  n = n + 1
        }
        """;
    assertThat(Noted.about("firefly", code))
        .singleElement()
        .asString()
        .startsWith("3 `size = start`: this sets");
    assertThat(Noted.about("firefly", code.replace("= start", "= start  1 on [size, 0]")))
        .isEmpty();
  }

  @Test
  void aHalfIsMeantToBeRounded() {
    assertThat(Noted.about("firefly", "n = 5  1 on [n / 2 * 40, 1]")).isEmpty();
  }

  @Test
  void aLineIsKeptButOnlySearched() {
    String code = "main(^) -> ^ { $ s; s <- read(); [s % \"a\" != -1] { write(read()); } }";
    assertThat(Noted.about("strlang", code, "a\nb\n"))
        .singleElement()
        .asString()
        .contains("takes a new line");
    assertThat(Noted.about("strlang", code.replace("write(", "write(s + "), "a\nb\n")).isEmpty();
  }

  @Test
  void anInnerLoopRanOnlyOnce() {
    String code =
        """
        int main() {
          int x; int y; x = 0;
          for (y = 0; y < 4; y++) {
            while (x < 3) { draw([lineXY(x, y, x, y + 1)]); x++; }
          }
        }
        """;
    assertThat(Noted.about("curve", code))
        .containsExactly(
            "4 `x < 3`: this loop is reached 4 times but runs only the first time, because `x` is then still `3`; set `x` back just before this loop");
    assertThat(Noted.about("curve", code.replace("while", "x = 0; while"))).isEmpty();
    assertThat(Noted.about("curve", code.replace("x < 3", "x < y"))).isEmpty();
  }

  @Test
  void aRecursiveCallChangedAGlobal() {
    String code =
        """
        let branch(1) = if $1 > 0.2 {
          len = $1
          len on [0, 1]
          branch(len / 2)
          len off [0, -1]
        } else {} endif
        branch(0.5)
        """;
    assertThat(Noted.about("firefly", code))
        .containsExactly(
            "5 `len`: all calls of `branch` share one `len`: line 2 set it to `0.5`, but an inner call has changed it to `0.25` by now; write `$1` here, which each call has for itself");
    assertThat(Noted.about("firefly", code.replace("len off", "$1 off"))).isEmpty();
    assertThat(Noted.about("firefly", code.replace("len off", "len = $1 len off"))).isEmpty();
  }

  @Test
  void aCallCountsWithItsCallersCounter() {
    String code =
        """
        i = 0
        let dashes(0) = { i = 0 while i < 4 { 0.1 on [1, 0] i = i + 1 } }
        while i < 3 {
          dashes()
          i = i + 1
        }
        """;
    assertThat(Noted.about("firefly", code))
        .containsExactly(
            "5 `i`: the call of `dashes` counts with the same `i`, on line 2, and has changed it from `0` to `4`; give one of the two counters another name");
    assertThat(
            Noted.about(
                "firefly",
                code.replace(
                    "{ i = 0 while i < 4 { 0.1 on [1, 0] i = i + 1",
                    "{ j = 0 while j < 4 { 0.1 on [1, 0] j = j + 1")))
        .isEmpty();
  }

  @Test
  void thePenNeverCameDown() {
    String code =
        """
        int main() {
          repeat 5 {
            forward(1.0);
            setPen(false);
            forward(0.5);
          }
          return 0;
        }
        """;
    assertThat(Noted.about("firefly3d", code))
        .containsExactly(
            "4 `setPen(false)`: the pen is lifted here and never comes down again, so the later moves draw nothing; lower it with `setPen(true)` before `forward`");
    assertThat(Noted.about("firefly3d", code.replace("forward(1.0)", "setPen(true); forward(1.0)")))
        .isEmpty();
    assertThat(Noted.about("firefly3d", code.replace("repeat 5", "repeat 1"))).isEmpty();
  }

  @Test
  void anglesAreMadeFromPi() {
    String code =
        """
        pi = 3.14159
        angle = 0.0
        while angle < 720 {
          0.6 on [cos(angle * pi / 180), sin(angle * pi / 180)]
          angle = angle + 144
        }
        """;
    assertThat(Noted.about("firefly", code))
        .containsExactly(
            "4 `angle * pi / 180`: this angle is at most 10.05, which looks like radians, but angles here are in degrees; leave out π on line 4, and give degrees, where a full turn is 360");
    assertThat(Noted.about("firefly", code.replace("* pi / 180", "* pi / 180 * 180 / pi")))
        .isEmpty();
  }

  @Test
  void anglesSweepOneTurnOfRadians() {
    String code =
        """
        t = 0.0
        while t < 6 { 0.1 on [cos(t), sin(t)] t = t + 0.25 }
        """;
    assertThat(Noted.about("firefly", code))
        .containsExactly(
            "2 `t`: this angle is at most 5.75, which looks like radians, but angles here are in degrees; give degrees, where a full turn is 360");
    assertThat(Noted.about("firefly", code.replace("t < 6", "t < 360"))).isEmpty();
  }

  @Test
  void aGramTurnsByRadians() {
    String code =
        """
        gram koch = { alphabet: [F, l], init: 'F', rules: {
          'F' -> 'F l F', 'F' -> move(1), 'l' -> lturn(1.047) } }
        main() { draw(koch, 2); }
        """;
    assertThat(Noted.about("frac", code))
        .containsExactly(
            "2 `'l' -> lturn(1.047)`: this angle is at most 1.047, which looks like radians, but angles here are in degrees; give degrees, where a full turn is 360");
    assertThat(Noted.about("frac", code.replace("1.047", "1.5"))).isEmpty();
  }

  @Test
  void colorsGoFromZeroToOne() {
    Map.of(
            "firefly", "color(%s, 0.4, random) 1 on [1, 0]",
            "curve", "int main() { color(%s, 0, 0); draw(circle(9, (50, 50))); }",
            "firefly3d", "int main() { setPenColor((%s, 0, 0)); forward(1.0); return 0; }",
            "frac",
                """
                gram g = { alphabet: [F, c], init: 'c F', rules: {
                  'F' -> 'F F', 'F' -> move(1), 'c' -> color(%s, 0, 0) } }
                main() { draw(g, 2); }
                """)
        .forEach(
            (language, code) -> {
              assertThat(Noted.about(language, code.formatted(1)))
                  .singleElement()
                  .asString()
                  .contains("nearly black", "0 to 255");
              assertThat(Noted.about(language, code.formatted(200))).isEmpty();
            });
    assertThat(Noted.about("firefly", "color(0, 0, 0) 1 on [1, 0]")).isEmpty();
    assertThat(Noted.about("firefly", "color(1, 1, 1) 1 on [1, 0] color(0, 90, 0) 1 on [0, 1]"))
        .isEmpty();
  }

  @Test
  void aPushHasNoPop() {
    String code =
        """
        gram bush = { alphabet: [F, l, save, back],
          init: 'F save l F back save l l F', rules: { 'F' -> 'F F',
          'F' -> move(1), 'l' -> lturn(30), 'save' -> push(), 'back' -> pop() } }
        main() { draw(bush, 2); }
        """;
    assertThat(Noted.about("frac", code))
        .containsExactly(
            "2 `save`: `save` saves the turtle's position, but this rule never goes back to it; put `back` where the branch ends");
    assertThat(Noted.about("frac", code.replace("l l F'", "l l F back'"))).isEmpty();
  }

  @Test
  void theLineTestedIsNotTheLineWritten() {
    String code =
        """
        main(^) -> ^ {
          $ line;
          <!end_input()> {
            [read() % "a" != -1] {
              line <- read();
              write(line);
            }
          }
        }
        """;
    assertThat(Noted.about("strlang", code, "a\nb\n"))
        .containsExactly(
            "4 `read() % \"a\" != -1`: each `read()` takes a new line, so the line that is tested here is not the one that line 5 gets; read it once into a variable, and use that in both places");
    assertThat(
            Noted.about(
                "strlang",
                code.replace("line <- read();", "").replace("[read()", "line <- read(); [line"),
                "a\nb\n"))
        .isEmpty();
  }

  @Test
  void theFirstLineIsReplaced() {
    String code =
        """
        main(^) -> ^ {
          $ line;
          line <- read();
          <!end_input()> { line <- read(); write(line); }
        }
        """;
    assertThat(Noted.about("strlang", code, "a\nb\n"))
        .containsExactly(
            "3 `line <- read()`: the line `\"a\"` is read here, but line 4 replaces it before it is used; use it first, or leave out one of the two");
    assertThat(Noted.about("strlang", code.replace("line <- read();\n", "read();\n"), "a\nb\n"))
        .isEmpty();
  }

  @Test
  void theLastLineIsLeft() {
    String code =
        """
        main(^) -> ^ {
          $ line;
          line <- read();
          <!end_input()> {
            write(line);
            line <- read();
          }
        }
        """;
    assertThat(Noted.about("strlang", code, "a\nb\nc\n"))
        .containsExactly(
            "6 `line <- read()`: the line `\"c\"` is read here, but it is the last, so the loop ends before it is used; read each line at the start of the loop, and not before it");
    assertThat(Noted.about("strlang", code.replace("  }\n", "  } write(line);\n"), "a\nb\nc\n"))
        .isEmpty();
  }
}
