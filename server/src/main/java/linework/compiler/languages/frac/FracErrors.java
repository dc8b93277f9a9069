package linework.compiler.languages.frac;

import java.util.List;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.compiler.check.CheckContext;
import linework.compiler.check.names.Binding;
import linework.compiler.model.Ast;
import linework.compiler.model.Node;
import linework.compiler.model.NodeKind;

/** The wording and the fixes of FRAC's rules for functions, calls and globals. */
record FracErrors(CheckContext check) {
  Diagnostic global(Node declaration, List<Node> functions) {
    String name = declaration.name().text();
    Diagnostic error =
        Diagnostic.of(
                Code.MISPLACED,
                declaration.span(),
                "`"
                    + name
                    + "` must be declared inside a function, because there are no global variables")
            .withHelp(
                "declare it at the top of one function, and pass it to any other as an argument");
    List<Node> users =
        check.problems().isFull()
            ? List.of()
            : functions.stream()
                .filter(each -> check.mentions().in(each, name).findAny().isPresent())
                .toList();
    if (users.size() != 1) {
      return error;
    }
    Ast.Procedure user = Ast.procedure(users.get(0));
    // In any function but `main`, a variable that changes would start afresh at each call.
    if (!user.name().is("main")
        && check.mentions().in(user.body(), name).anyMatch(use -> use.is(NodeKind.ASSIGN))) {
      return error;
    }
    List<String> line = List.of(check.source().text(declaration.span()));
    return error.withFix(
        "Move it into `" + user.name().text() + "`",
        check.edits().remove(declaration.span()),
        check.edits().afterDeclarations(user.body(), user.body().span().start(), line));
  }

  Diagnostic returnInMain(Node statement, Node body) {
    Diagnostic error =
        Diagnostic.of(Code.BAD_MAIN, statement.span(), "`main` cannot return a value")
            .withHelp("the program ends when `main` reaches its end");
    // C's last line can go. Any other value may have been meant to be shown.
    boolean isSpare =
        statement.equals(body.lastPart())
            && check.source().text(statement.lastPart().span()).equals("0");
    return isSpare
        ? error.withSureFix("Remove the `return`", check.edits().remove(statement.span()))
        : error;
  }

  Diagnostic mainNotLast(Binding main, Binding next) {
    String code = String.join("\n", check.source().text(main.whole()).lines().toList());
    return Diagnostic.of(
            Code.BAD_MAIN,
            main.nameSpan(),
            "`main` must be the last function, but `" + next.name() + "` comes after it")
        .withHelp("move `main` to the end of the file")
        .withSureFix(
            "Move `main` to the end",
            check.edits().remove(main.whole()),
            check.edits().append(code))
        .withRelated(next.nameSpan(), "this function is below `main`");
  }

  Diagnostic quotedGram(Node string, String name) {
    return Diagnostic.of(
            Code.TYPE_MISMATCH, string.span(), "a gram's name is written without quotes")
        .withHelp("with quotes it is only text; write `" + name + "`")
        .withSureFix("Remove the quotes", new Edit(string.span(), name));
  }
}
