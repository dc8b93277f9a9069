package linework.compiler.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import linework.compiler.grammar.CurveParser;
import linework.compiler.grammar.Firefly3DParser;
import linework.compiler.grammar.FireflyLexer;
import linework.compiler.grammar.FireflyParser;
import linework.compiler.grammar.FracParser;
import linework.compiler.grammar.StrlangParser;
import linework.compiler.model.NodeKind;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.TokenStream;
import org.junit.jupiter.api.Test;

class GrammarLabelsTest {
  private static final class RenamedParser extends FireflyParser {
    @SuppressWarnings("UnusedNestedClass") // It is found by reflection.
    static final class LoopContext extends ParserRuleContext {}

    RenamedParser(TokenStream input) {
      super(input);
    }
  }

  @Test
  void aGrammarWithAnUnknownLabelDoesNotLoad() {
    assertThatThrownBy(
            () ->
                new Grammar(
                    FireflyLexer::new, RenamedParser::new, FireflyParser::program, "firefly"))
        .hasMessage("RenamedParser has the label or rule Loop, which is no NodeKind");
  }

  @Test
  void everyKindIsInSomeGrammar() {
    Set<NodeKind> used = EnumSet.of(NodeKind.PROGRAM);
    for (Class<?> parser :
        List.of(
            FireflyParser.class,
            Firefly3DParser.class,
            FracParser.class,
            CurveParser.class,
            StrlangParser.class)) {
      used.addAll(GrammarLabels.kinds(parser).values());
    }
    assertThat(used).containsExactly(NodeKind.values());
  }
}
