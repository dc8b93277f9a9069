package linework.compiler.languages.firefly;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import linework.compiler.check.CheckContext;
import linework.compiler.model.Ast;
import linework.compiler.model.Node;
import linework.compiler.model.NodeKind;
import linework.compiler.model.Token;
import org.jspecify.annotations.Nullable;

/** Compares the number in a function's head with the number of arguments that its calls give. */
final class ArgumentCounts {
  private final CheckContext check;

  /** The arguments of each call, by the function's name. Found on first use. */
  private @Nullable Map<String, List<Node>> calls;

  ArgumentCounts(CheckContext check) {
    this.check = check;
  }

  boolean isCalledWith(int count, String function) {
    return calls().getOrDefault(function, List.of()).stream()
        .anyMatch(arguments -> arguments.parts().size() == count);
  }

  /**
   * Reports a count that all the calls and the body agree is a value, as in {@code let polygon(6)}.
   */
  boolean isValue(Node let, Token count) {
    int written = count.isMissing() ? 0 : FireflyExpressions.smallNumber(count.text());
    if (written < 2) {
      return false;
    }
    List<Node> given = calls().getOrDefault(let.name().text(), List.of());
    int meant = given.isEmpty() ? written : given.get(0).parts().size();
    if (meant == 0 || meant >= written) {
      return false;
    }
    boolean isPassed =
        given.stream()
            .flatMap(arguments -> arguments.parts().stream())
            .anyMatch(argument -> check.source().text(argument.span()).equals(count.text()));
    boolean agree =
        given.stream().allMatch(arguments -> arguments.parts().size() == meant)
            && let.descendants().stream()
                .filter(node -> node.is(NodeKind.ARGUMENT))
                .allMatch(node -> node.token(0).isMissing() || number(node) <= meant);
    if (agree && (isPassed || written > meant + 1)) {
      check.report(FireflyErrors.valueAsCount(let.name(), count, meant));
      return true;
    }
    return false;
  }

  private static int number(Node argument) {
    return FireflyExpressions.smallNumber(argument.token(0).text().substring(1));
  }

  private Map<String, List<Node>> calls() {
    if (calls == null) {
      calls =
          check.parsed().tree().descendants().stream()
              .filter(node -> node.is(NodeKind.INVOKE))
              .collect(
                  Collectors.groupingBy(
                      call -> call.name().text(),
                      Collectors.mapping(
                          call -> Ast.invocation(call).arguments(), Collectors.toList())));
    }
    return calls;
  }
}
