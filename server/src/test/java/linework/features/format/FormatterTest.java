package linework.features.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import linework.compiler.Analysis;
import linework.compiler.Checks;
import linework.compiler.languages.Languages;
import linework.compiler.model.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatterTest {
  @ParameterizedTest(name = "{0}: {1}")
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
      firefly ¦ let f (1)={$1 on[1,- 2]f ( sin (v .x) )} ¦ let f(1) = { $1 on [1, -2]  f(sin(v.x)) }
      firefly ¦ while ! a<b a=sqrt a ¦ while !a < b  a = sqrt a
      firefly ¦ a=1 b=2⏎t=new Turtle() ¦ a = 1⏎b = 2⏎t = new Turtle()
      firefly ¦ a=360 . y ¦ a = 360 .y
      firefly ¦ a=1 b=- -2 ¦ a = 1⏎b = - -2
      firefly ¦ if a⏎{⏎b=1}⏎else⏎{ }⏎endif ¦ if a {⏎    b = 1⏎} else {}⏎endif
      firefly ¦ a = b⏎-1 on v ¦ a = b⏎    -1 on v
      firefly ¦ a = b⏎- 1 ¦ a = b⏎    - 1
      firefly3d ¦ vec3 < int >v=( 1,2,3 ) ; ¦ vec3<int> v = (1, 2, 3);
      curve ¦ int f (int a,Point p){for(;;)a ++;return- -a;} ¦ int f(int a, Point p) { for (;;) a++; return - -a; }
      curve ¦ int f(){⏎c=(1,2) (3,4) (5,6) (7,8);p . getX ();} ¦ int f() {⏎    c = (1, 2)(3, 4)(5, 6)(7, 8);⏎    p.getX();⏎}
      curve ¦ int f(){⏎if(a)⏎b;⏎else if(c)⏎d;⏎else⏎e;} ¦ int f() {⏎    if (a)⏎        b;⏎    else if (c)⏎        d;⏎    else⏎        e;⏎}
      curve ¦ int f(){⏎draw([⏎a,⏎b⏎]);} ¦ int f() {⏎    draw([⏎        a,⏎        b⏎    ]);⏎}
      curve ¦ int f(int a,⏎int b){⏎while(a⏎<b){⏎a++;}} ¦ int f(int a,⏎        int b) {⏎    while (a⏎            < b) {⏎        a++;⏎    }⏎}
      frac ¦ gram g={alphabet:[F],init:'F',rules:{'F'->'F  F':2,'F'->''  :.5}} ¦ gram g = {⏎    alphabet: [F],⏎    init: 'F',⏎    rules: {⏎        'F' -> 'F F' : 2,⏎        'F' -> '' : .5⏎    }⏎}
      frac ¦ gram g={alphabet:[F,l],⏎init:'F  l',rules:{'F'->move (1)}} ¦ gram g = {⏎    alphabet: [F, l],⏎    init: 'F l',⏎    rules: {⏎        'F' -> move(1)⏎    }⏎}
          frac ¦ gram g={alphabet:[F],init:' F ',⏎rules:{'F'->'F F','F'->move(1)}} ¦ gram g = {⏎    alphabet: [F],⏎    init: 'F',⏎    rules: { 'F' -> 'F F', 'F' -> move(1) }⏎}
          curve ¦ int f(){⏎  /*⏎   * a⏎⏎ b⏎   */⏎  g();} ¦ int f() {⏎    /*⏎     * a⏎⏎   b⏎     */⏎    g();⏎}
          curve ¦ int f(){⏎        /* a⏎           b⏎c */⏎g();} ¦ int f() {⏎    /* a⏎       b⏎c */⏎    g();⏎}
          curve ¦ int f(){⏎x=draw([a,⏎        b],⏎       c,⏎d);} ¦ int f() {⏎    x = draw([a,⏎              b],⏎             c,⏎        d);⏎}
          curve ¦ int f(){⏎int x; // x⏎draw([a, // a⏎      long]); // b⏎g(); // g⏎} ¦ int f() {⏎    int x; // x⏎    draw([a,      // a⏎          long]); // b⏎    g(); // g⏎}
      strlang ¦ f(% [$ ; #]m;#n)->^{< - n>{m [ "a" ]<-^ @@m;}} ¦ f(%[$;#] m; # n) -> ^ { < -n> { m["a"] <- ^@@ m; } }
      strlang ¦ f(^)->^{⏎[a]{⏎-> ;}⏎! [ ]{}} ¦ f(^) -> ^ {⏎    [a] {⏎        ->;⏎    } ![] {}⏎}
      """)
  void spacesAndLines(String id, String text, String tidy) {
    assertThat(format(id, text.replace("⏎", "\n"))).isEqualTo(tidy.replace("⏎", "\n") + "\n");
  }

  @Test
  void commentsAndParagraphsStay() {
    String text =
        """


        // Head.
        main() { // Why.

        int a;   // First.
        int longer; // Second.



          /* Own line. */
        if (a) // Stays.
        { print(/* inline */a); }
        // Last.

        }""";
    assertThat(format("frac", text))
        .isEqualTo(
            """
        // Head.
        main() { // Why.

            int a;      // First.
            int longer; // Second.

            /* Own line. */
            if (a) // Stays.
            { print(/* inline */ a); }
            // Last.
        }
        """);
  }

  @Test
  void anEditorChoosesTheIndent() {
    Model model = analyze("firefly", "{\n{\nf(1,\n  2)}}").model();

    assertThat(Formatter.format(model, List.of(), Indent.of(2, /* tabs= */ false)))
        .contains("{\n  {\n    f(1,\n      2)\n  }\n}\n");
    assertThat(Formatter.format(model, List.of(), Indent.of(8, /* tabs= */ true)))
        .contains("{\n\t{\n\t\tf(1,\n\t\t  2)\n\t}\n}\n");
    assertThat(Indent.of(0, /* tabs= */ true)).isEqualTo(Indent.USUAL);
  }

  @Test
  void lineEndsStay() {
    assertThat(format("firefly", "{\r\na=1\r\n\r\nb=2}"))
        .isEqualTo("{\r\n    a = 1\r\n\r\n    b = 2\r\n}\r\n");
    assertThat(format("firefly", "a=1\rb=2")).isEqualTo("a = 1\rb = 2\r");
  }

  @Test
  void anEmptyFileStaysEmpty() {
    assertThat(format("firefly", " \n")).isEmpty();
  }

  @Test
  void aTreeAtTheDepthLimitNeedsNoLargeStack() {
    assertThat(format("firefly", "a=1" + "+1".repeat(9_900)))
        .isEqualTo("a = 1" + " + 1".repeat(9_900) + "\n");
  }

  @Test
  void aFileThatDoesNotParseIsLeftAlone() {
    Analysis broken = analyze("firefly", "a=(1");
    assertThat(Formatter.format(broken.model(), broken.diagnostics())).isEmpty();
  }

  @Test
  void aCallThatFireflyReadsAsTwoStatementsStaysWhole() {
    assertThat(format("firefly", "root=ssrt(-9)")).isEqualTo("root = ssrt(-9)\n");
  }

  private static String format(String id, String text) {
    Analysis analysis = analyze(id, text);
    return Formatter.format(analysis.model(), analysis.diagnostics()).orElseThrow();
  }

  private static Analysis analyze(String id, String text) {
    return Checks.analyze(Languages.withId(id).orElseThrow(), text);
  }
}
