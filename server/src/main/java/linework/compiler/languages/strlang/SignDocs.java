package linework.compiler.languages.strlang;

import linework.compiler.check.names.ModelBuilder;
import linework.compiler.ir.Type;
import linework.compiler.model.Ast;
import linework.compiler.model.Node;
import linework.compiler.model.Token;

/** Explains, for hovering, the signs that stand where other languages have keywords. */
record SignDocs(ModelBuilder model) {
  void explain(Node node) {
    switch (node.kind()) {
      case WHILE ->
          all(
              node,
              "<condition> { … }",
              "**While**: repeats the block for as long as the condition is not 0.");
      case IF ->
          all(
              node,
              "[condition] { … } ![] { … }",
              "**If**: runs the first block when the condition is not 0. **Else**, `![]`, runs the second when it is 0.");
      case RETURN ->
          model.note(
              node.token(0).span(),
              "-> value;",
              "**Return**: leaves the function, and gives the value to its caller.");
      case FUNCTION -> header(node);
      default -> {}
    }
  }

  void explainType(Node node, Type type) {
    if (type.isMap()) {
      model.note(
          node.span(),
          StrlangDialect.INSTANCE.name(type),
          "A **map** from "
              + plural(type.key())
              + " to "
              + plural(type.value())
              + ", kept in the order of its keys. It starts empty.");
    } else if (type == Type.I32) {
      model.note(node.span(), "#", "A whole **number**, in 32 bits. It starts as 0.");
    } else if (type == Type.STRING) {
      model.note(node.span(), "$", "A **string** of text. It starts empty.");
    }
  }

  private void header(Node function) {
    model.note(
        function.token(1).span(),
        "name(parameters) -> type",
        "Says what type of value the **function** gives. A bare variable passed to it is shared, so the function can change it.");
    if (function.lastToken().is("^")) {
      model.note(function.lastToken().span(), "^", "**Nothing**: the function gives no value.");
    }
    Node parameters = Ast.procedure(function).parameters();
    if (parameters.parts().isEmpty()) {
      model.note(parameters.token(1).span(), "^", "**Nothing**: the function has no parameters.");
    }
  }

  private void all(Node node, String signature, String doc) {
    for (Token token : node.tokens()) {
      model.note(token.span(), signature, doc);
    }
  }

  private static String plural(Type type) {
    return type == Type.I32 ? "numbers" : "strings";
  }
}
