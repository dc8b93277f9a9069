package linework.features.notes;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The notes that need no run. */
class TextQuestionsTest {
  @ParameterizedTest(name = "{2}")
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          curve ¦ takes `height` before `width` ¦ int main() { int w; int h; draw(rectangleXY(0, 0, w, h)); }
          firefly ¦ gives `$2 - 30` before `$1 / 2.0` ¦ let f(2) = if $1 > 9.0 { f($1 / 2.0, $2 + 30)  f($2 - 30, $1 / 2.0) } else {} endif  f(1, 0)
          firefly3d ¦ a new `d` in every round ¦ int main() { float d = 1.0; repeat 3 { float d = d + 1.0; forward(d); } return 0; }
          curve ¦ a new `r` in every round ¦ int main() { int i; for (i = 0; i < 3; i++) { int r; r = r + 5; print(r); } }
          strlang ¦ `.` matches any character ¦ main(^) -> ^ { write("a.b" ~ "." ~ "!"); }
          strlang ¦ `.` matches any character ¦ main(^) -> ^ { write("a.txt" / ".txt$"); }
          strlang ¦ `/n` is a slash ¦ main(^) -> ^ { write("Hello/n"); }
          frac ¦ `G` has no action ¦ gram g = { alphabet: [F, G], init: 'F G', rules: { 'F' -> move(1), 'G' -> 'G' } } main() { draw(g, 1); }
          frac ¦ `G` never draws ¦ gram g = { alphabet: [F, G], init: 'F', rules: { 'F' -> move(1), 'G' -> 'F F' } } main() { draw(g, 1); }
          """)
  void aLikelyMistakeGetsOne(String id, String says, String code) {
    assertThat(Noted.about(id, code)).singleElement().asString().contains(says);
  }

  @ParameterizedTest(name = "{1}")
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          curve ¦ int gcd(int a, int b) { if (a < b) return gcd(b, a); if (b == 0) return a; return gcd(a - b, b); } int main() { print(gcd(4, 6)); }
          curve ¦ int f(int x, int y) { print(x - y); return 0; } int main() { int x; int y; f(x, y); f(y, x); }
          curve ¦ int main() { int i; for (i = 0; i < 3; i++) { int r; r = i; r = r + 5; print(r); } }
          curve ¦ int main() { int i; for (i = 0; i < 3; i++) { int sum; sum = sum + i; sum = sum + 2 * i; print(sum); } }
          strlang ¦ main(^) -> ^ { write("ab" ~ "." ~ "*"); write("ab" / "."); write("a.txt" / "[.]txt.*"); }
          """)
  void whatIsMeantGetsNone(String id, String code) {
    assertThat(Noted.about(id, code)).isEmpty();
  }
}
