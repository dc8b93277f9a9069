package linework.compiler.languages.firefly;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import linework.base.collections.Sorted;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.base.source.Span;
import linework.compiler.check.CheckContext;
import linework.compiler.check.names.Binding;
import linework.compiler.check.names.NameErrors;
import linework.compiler.model.Ast;
import linework.compiler.model.Node;
import linework.compiler.model.NodeKind;
import linework.compiler.model.Reference;
import linework.compiler.model.Symbol;
import linework.compiler.model.Token;

/** The wording and the fixes of the errors that only Firefly has. */
record FireflyErrors(CheckContext check) {
  private static final int MOST_OFFERED_ARGUMENTS = 4;

  Diagnostic bareValue(Node value) {
    return Diagnostic.of(
            Code.SYNTAX, value.span(), check.quote(value.span()) + " does nothing on its own")
        .withHelp("keep a value with `name = value`, or move with `distance on direction`");
  }

  /** Explains a call that stands where a value belongs. */
  Diagnostic callee(Token name) {
    Binding function = check.names().find(Symbol.Kind.FUNCTION, name.text());
    if (function == null && name.is("random")) {
      return Diagnostic.of(
              Code.SYNTAX, name.span(), "`random` is no function, and takes no numbers")
          .withHelp(
              "it is a new float from 0 up to 1 each time; for 2 up to 5, write `2 + random * 3`");
    }
    if (function == null) {
      return NameErrors.unknown(Symbol.Kind.FUNCTION, name)
          .withHelp("the only functions that give a value are `sin`, `cos` and `sqrt`");
    }
    check.model().reference(name.span(), function, Reference.Use.READ);
    return Diagnostic.of(
            Code.SYNTAX,
            name.span(),
            "`" + name.text() + "` gives no value, so its call must stand on its own")
        .withHelp(
            function.isProvided()
                ? ""
                : "have it leave its result in a variable, as they are all global");
  }

  static Diagnostic noSuchArgument(Token argument, FireflyExpressions.Enclosing function) {
    int count = function.arguments().size();
    String has =
        switch (count) {
          case 0 -> "no arguments";
          case 1 -> "only `$1`";
          case 2 -> "only `$1` and `$2`";
          default -> "only `$1` to `$" + count + "`";
        };
    Diagnostic error =
        Diagnostic.of(
                Code.UNKNOWN_NAME,
                argument.span(),
                "there is no `%s` here: `%s` has %s"
                    .formatted(argument.text(), function.name(), has))
            .withRelated(
                function.count().span(),
                "this is how many arguments `" + function.name() + "` takes");
    String needed = argument.text().substring(1);
    return FireflyExpressions.smallNumber(needed) > count
        ? error.withFix(
            "Write `" + function.name() + "(" + needed + ")`",
            new Edit(function.count().span(), needed))
        : error;
  }

  static Diagnostic valueAsCount(Token name, Token count, int meant) {
    String head = "`" + name.text() + "(" + meant + ")`";
    return Diagnostic.of(
            Code.ARGUMENT_COUNT,
            count.span(),
            "this number says how many arguments `%s` takes, but its calls give %s"
                .formatted(name.text(), meant))
        .withHelp(
            "write " + head + " here; a call gives the values, which it reads as `$1` and so on")
        .withFix("Write " + head, new Edit(count.span(), String.valueOf(meant)));
  }

  static Diagnostic missingLight(String distance, int end) {
    return Diagnostic.of(Code.SYNTAX, Span.at(end), "`on` or `off` is missing after " + distance)
        .withHelp("`distance on direction` draws a line, and `off` moves without drawing")
        .withFix("Add `on`", Edit.insert(end, " on"))
        .withFix("Add `off`", Edit.insert(end, " off"));
  }

  /**
   * In a function that leaves an argument unread, or is given one too many, an unknown name likely
   * stands for it. A made-up value would hide that.
   */
  static Optional<Diagnostic> withArgument(
      Diagnostic error,
      Token name,
      Node let,
      FireflyExpressions.Enclosing function,
      ArgumentCounts counts) {
    List<Node> code = let.descendants();
    if (code.stream().anyMatch(node -> node.is(NodeKind.ASSIGN) && node.name().is(name.text()))) {
      return Optional.empty();
    }
    Set<String> read =
        code.stream()
            .filter(node -> node.is(NodeKind.ARGUMENT))
            .map(node -> node.token(0).text())
            .collect(Collectors.toSet());
    List<String> unread =
        function.arguments().stream()
            .map(Binding::name)
            .filter(each -> !read.contains(each))
            .limit(MOST_OFFERED_ARGUMENTS)
            .toList();
    List<Edit> recount = new ArrayList<>();
    if (unread.isEmpty() && function.counted()) {
      int count = function.arguments().size() + 1;
      if (!counts.isCalledWith(count, function.name())) {
        return Optional.empty();
      }
      unread = List.of("$" + count);
      recount.add(new Edit(function.count().span(), String.valueOf(count)));
    }
    Diagnostic helped =
        error.help().isEmpty()
            ? error.withHelp(
                "a function's arguments have no names: it reads them as `$1`, `$2` and so on")
            : error;
    List<Node> uses =
        code.stream()
            .filter(node -> node.is(NodeKind.NAME) && node.name().is(name.text()))
            .toList();
    for (String argument : unread) {
      helped =
          helped.withFix(
              "Write `" + argument + "` for `" + name.text() + "`",
              Stream.concat(
                      recount.stream(), uses.stream().map(use -> new Edit(use.span(), argument)))
                  .toList());
    }
    return Optional.of(helped);
  }

  /** If it is on an indented line below a function with no braces, those are what is missing. */
  Diagnostic argumentOutsideFunction(Token argument) {
    List<Node> statements = check.parsed().tree().parts();
    int at =
        Sorted.firstWhere(statements, statement -> statement.span().end() >= argument.span().end());
    int first = at;
    while (first > 0 && isIndented(statements.get(first)) && !check.problems().isFull()) {
      first--;
    }
    Node function = statements.get(first);
    if (!function.is(NodeKind.LET) || Ast.body(function).is(NodeKind.BLOCK)) {
      return Diagnostic.of(
              Code.MISPLACED,
              argument.span(),
              "`"
                  + argument.text()
                  + "` is a function's argument, but this is not inside a function")
          .withHelp("define one with `let name(1) = { … }`");
    }
    while (at + 1 < statements.size() && isIndented(statements.get(at + 1))) {
      at++;
    }
    int open = function.lastToken().span().end();
    return Diagnostic.of(Code.MISPLACED, Span.at(open), "this body must stand between braces")
        .withHelp("indentation means nothing here: without braces, the body is only one statement")
        .withSureFix(
            "Add the braces",
            Edit.insert(open, " {"),
            check.edits().after(statements.get(at).span().end(), "", List.of("}")));
  }

  private boolean isIndented(Node statement) {
    return !check.source().indentAt(statement.span().start()).isEmpty();
  }
}
