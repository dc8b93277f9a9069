package linework.features.ide;

import static linework.features.ide.Snippet.*;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class SignatureTest {
  @Test
  void fireflysOperatorsThatLookLikeCallsHaveOneToo() {
    for (String text : List.of("a = sin(‸", "a = sin(‸)", "1 on [cos(30), sin(3‸)]")) {
      Snippet snippet = Snippet.firefly(text);
      assertThat(CallSignature.at(snippet.model(), snippet.cursor()))
          .as(text)
          .map(CallSignature::label)
          .contains("sin(degrees)");
    }
  }

  @Test
  void marksTheParameterAtTheCursor() {
    assertThat(active(curve("int f(int n, int nn) { return 0; } int main() { f(1, ‸2); }")))
        .isEqualTo("int f(int n, «int nn»)");
    assertThat(active(strlang("f($ a; # b) -> ^ { } main(^) -> ^ { f(\"x;\"‸; 1); }")))
        .startsWith("f(«$ a»; # b)");
    assertThat(active(frac("f(int a) { } main() { f(‸); }"))).isEqualTo("f(«int a»)");
    assertThat(active(firefly("let f(2) = { }  f(1, ‸)"))).contains("«$2");
  }

  @Test
  void followsTheInnermostCall() {
    assertThat(active(curve("int main() { draw(circle(‸1, (0, 0))); }"))).contains("circle(«int");
    assertThat(active(curve("int main() { draw(circle(1, (0, 0))‸); }"))).contains("draw(«Layer");
    assertThat(active(curve("int main() { Curve c; c.setPoint(0, ‸); }")))
        .contains("setPoint(", "«Point");
  }

  @Test
  void worksBeforeTheCallIsClosed() {
    assertThat(active(strlang("main(^) -> ^ {\n open(\"in\"; ‸\n write(\"\"); }")))
        .contains("«$ file»");
    assertThat(active(firefly3d("int main() {\n rotate(\"up\", ‸\n return 0; }")))
        .contains("«degrees»");
    assertThat(active(firefly3d("int main() {\n rotate(\"up\",\n\t‸"))).contains("«degrees»");
  }

  @Test
  void endsWithTheCall() {
    assertThat(active(curve("int main() { pause(1)‸; }"))).isEmpty();
  }

  private static String active(Snippet snippet) {
    return CallSignature.at(snippet.model(), snippet.cursor())
        .map(
            signature -> {
              var span = signature.parameters().get(signature.active());
              return new StringBuilder(signature.label())
                  .insert(span.end(), '»')
                  .insert(span.start(), '«')
                  .toString();
            })
        .orElse("");
  }
}
