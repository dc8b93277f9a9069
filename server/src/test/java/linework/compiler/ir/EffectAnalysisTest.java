package linework.compiler.ir;

import static org.assertj.core.api.Assertions.assertThat;

import linework.backend.jvm.Recording;
import org.junit.jupiter.api.Test;

class EffectAnalysisTest {
  private static Effects ofFunction(String name, String language, String text) {
    return new EffectAnalysis(Recording.program(language, text)).of(new Function.Id(name, false));
  }

  @Test
  void aRecursionThatOnlyComputesNeitherDrawsNorChangesAnything() {
    Effects effects =
        ofFunction(
            "f",
            "curve",
            "int f(int n) { if (n > 0) { return f(n - 1); } return 0; } int main() { print(f(3)); }");
    assertThat(effects.has(Effect.RECURSES)).isTrue();
    assertThat(effects.has(Effect.DRAWS)).isFalse();
    assertThat(effects.has(Effect.RETURNS)).isFalse();
    assertThat(effects.changesVariables()).isFalse();
  }

  @Test
  void effectsReachEveryCaller() {
    String text = "n = 0 let a(0) = { 1 on [1, 0] n = 1 } let b(0) = a() let c(0) = b() c()";
    Effects effects = ofFunction("c", "firefly", text);
    assertThat(effects.has(Effect.DRAWS)).isTrue();
    assertThat(effects.has(Effect.RECURSES)).isFalse();
    assertThat(effects.changesVariablesOf(Type.I32)).isTrue();
    assertThat(effects.changesVariablesOf(Type.F32)).isFalse();
  }

  @Test
  void tellsOneGlobalFromAnother() {
    String text =
        "i = 0 j = 0 let set(0) = { i = 1 } let same(0) = { j = i } let other(0) = { j = j + 1 }";
    EffectAnalysis analysis =
        new EffectAnalysis(Recording.program("firefly", text + " set() same() other()"));
    Effects set = analysis.of(new Function.Id("set", false));
    assertThat(set.changesWhatIsReadBy(analysis.of(new Function.Id("same", false)))).isTrue();
    assertThat(set.changesWhatIsReadBy(analysis.of(new Function.Id("other", false)))).isFalse();
  }
}
