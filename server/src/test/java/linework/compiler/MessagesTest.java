package linework.compiler;

import static linework.compiler.Checks.said;
import static org.assertj.core.api.Assertions.assertThat;

import linework.compiler.languages.Languages;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The words of the checkers' diagnostics, as a learner reads them. */
class MessagesTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " ⇒ ",
      quoteCharacter = '§',
      textBlock =
          """
      firefly ⇒ steps = 3  steps on [1, 0] ⇒ the distance before `on` must be a float, but `steps` is an int | `steps` became an int on line 1; write `steps = 3.0` there
      firefly ⇒ n = 1  n = 0.5 ⇒ a value for `n` must be an int, but `0.5` is a float | `n` became an int on line 1; write `n = 1.0` there
      firefly ⇒ v = [1, 2] * 2.0 ⇒ `*` cannot combine a vec2 with a float | vectors combine element by element, so to scale one, write `[2.0, 2.0]`
      firefly ⇒ [1, 0] on 0.5 ⇒ the two sides of `on` are in the wrong order | a float comes before `on`, and a vec2 after it
      firefly ⇒ height = 0.5  hieght on [1, 0] ⇒ there is no variable called `hieght` here | did you mean `height`?
      firefly ⇒ far on [1, 0]  far = 1.0 ⇒ there is no variable called `far` here | `far` exists only after its definition on line 1
      firefly ⇒ let f(2) = $3 on [1, 0] ⇒ there is no `$3` here: `f` has only `$1` and `$2`
      firefly ⇒ let f(0) = {}  f ⇒ a call of `f` needs parentheses | write `f()`
      firefly ⇒ x = sqrt 2 ⇒ the square root of the int 2 is the int 1, with its fraction dropped | for the exact root, write `2.0`
      firefly ⇒ let f(99999999999) = $5 on [1, 0] ⇒ a function can have at most 1000 arguments | the number after a function's name says how many arguments it takes
      firefly3d ⇒ int main() { forward(10); return 0; } ⇒ the argument `distance` of `forward` must be a float, but `10` is an int | a number is a float only when it has a point; write `10.0`
      firefly3d ⇒ int main() { rotate("Left", 9); return 0; } ⇒ the argument `direction` of `rotate` must be `"left"`, `"right"`, `"up"`, `"down"`, `"clockwise"` or `"counterclockwise"` | did you mean `left`?
      firefly3d ⇒ int main() { rotate("up"); return 0; } ⇒ `rotate` takes 2 arguments, but this call gives 1 | it is declared as `rotate(string direction, degrees)`
      firefly3d ⇒ int main() { print(resetPos()); return 0; } ⇒ the argument `value` of `print` must be a value, but `resetPos()` gives no value
      firefly3d ⇒ int main() { repeat 2 { int a; } return a; } ⇒ there is no variable called `a` here | the `a` of line 1 exists only inside its own block
      firefly3d ⇒ int main() { return 2147483648; } ⇒ `2147483648` does not fit in an int | an int goes from -2147483648 to 2147483647
      firefly3d ⇒ int getX; int main() { return 0; } ⇒ `getX` is the name of a built-in function | choose another name
      frac ⇒ f(int n) { return f(n); } main() { f(1); } ⇒ what a function returns must be a value, but `f(n)` gives no value | `f` gets its type from its first `return`, so put one that does not call it above this
      frac ⇒ gram g = { alphabet: [F], init: 'F', rules: { 'F' -> 'F F', 'F' -> move(1) } } main() { draw(g, 40); } ⇒ depth 40 is too deep for an SVG, a trace, a plot or a native program: `g` would make 1,099,511,627,776 lines | the preview, PNG, BMP and GIF can show it; for the others, the deepest that fits is 23
      frac ⇒ gram g = { alphabet: [F, p, q], init: 'F q', rules: { 'F' -> 'F p F', 'F' -> move(1), 'p' -> push(), 'q' -> pop() } } main() { draw(g, 40); } ⇒ depth 40 is too deep to draw: `g` would make 1,099,511,627,776 lines | the deepest that fits is 23
      frac ⇒ gram g = { alphabet: [F], init: 'F+F', rules: { 'F' -> move(1) } } main() { draw(g, 1); } ⇒ `F+F` is not the name of a symbol | symbols are names with spaces between them; for `+`, `-`, `[` and `]`, make symbols whose actions are `lturn`, `rturn`, `push` and `pop`
      curve ⇒ int main() { Point p; print(p.size()); } ⇒ a Point has no method called `size` | use `getX`, `getY`, `setX` or `setY`
      curve ⇒ int main() { print(nullI); } ⇒ there is no variable called `nullI` here | `nullI` is a function; to call it, put parentheses after its name
      curve ⇒ int main() { fillRectangleP((0, 0), 5, 5, 0); } ⇒ the argument `gap` of `fillRectangleP` must be at least 1, but this is 0
      curve ⇒ int main() { pause(-1); } ⇒ the argument `milliseconds` of `pause` must be at least 0, but this is -1
      strlang ⇒ main(^) -> # { -> ^5; } ⇒ the value after `^` must be a string or a map, but `5` is a number | to make it a string, write `to_string(5)`
      strlang ⇒ main(^) -> ^ { write("a" + 1); } ⇒ `+` cannot combine a string with a number | to make it a string, write `to_string(1)`
      strlang ⇒ main(^) -> ^ { write("a" - "a"); } ⇒ `-` cannot combine a string with a string | after a string, `-` needs a number
      strlang ⇒ main(^) -> ^ { <read()> {} } ⇒ a condition must be a number, but `read()` is a string | compare it, as in `text != ""`
      strlang ⇒ main(^) -> ^ { <true> {} } ⇒ there is no variable called `true` here | write 1 for true and 0 for false
      curve ⇒ int main() { while (1) { break; } } ⇒ there is no variable called `break` here | this language has no `break`; a loop ends when its condition is false
      frac ⇒ main() { while (1) {} } ⇒ a condition must be a bool, but `1` is an int | a number is neither true nor false; compare it, as in `n != 0`
      strlang ⇒ main(^) -> ^ { write(1 ~ 2 ~ 3); } ⇒ the text before `~` must be a string, but `1` is a number | to make it a string, write `to_string(1)`
      """)
  void saysWhatIsWrongAndWhatToDo(String language, String text, String words) {
    assertThat(said(Languages.withId(language).orElseThrow(), text)).isEqualTo(words);
  }
}
