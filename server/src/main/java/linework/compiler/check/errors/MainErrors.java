package linework.compiler.check.errors;

import java.util.List;
import java.util.Optional;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.base.source.Span;
import linework.compiler.check.CheckContext;
import linework.compiler.check.names.Binding;
import linework.compiler.check.names.Spelling;
import linework.compiler.model.Ast;
import linework.compiler.model.Node;

/** The errors about the function that a program starts in. */
public final class MainErrors {
  private MainErrors() {}

  public static Diagnostic missing(CheckContext check, List<Binding> functions) {
    String main = check.dialect().entryPoint();
    Diagnostic error =
        Diagnostic.of(
            Code.MISSING_MAIN,
            check.source().line(0),
            "this program has no `" + main + "` function, so there is nowhere to start");
    Optional<Binding> meant = Spelling.closest(main, functions);
    // With no `main` nothing is called, so do not also warn of each function as unused.
    functions.forEach(Binding::used);
    if (meant.isPresent()) {
      Binding near = meant.get();
      error =
          error
              .withHelp("did you mean to call `%s` `%s`?".formatted(near.name(), main))
              .withRelated(near.nameSpan(), "this is nearly `" + main + "`")
              .withFix(
                  "Rename `%s` to `%s`".formatted(near.name(), main),
                  new Edit(near.nameSpan(), main));
    } else {
      error = error.withHelp("add `" + header(check) + " { … }`");
    }
    return error.withFix("Add `" + main + "`", check.edits().append(check.dialect().emptyMain()));
  }

  public static Diagnostic misshapen(CheckContext check, Node main) {
    Node parameters = Ast.procedure(main).parameters();
    boolean takes = !parameters.parts().isEmpty();
    Span wrong = takes ? parameters.span() : Ast.procedure(main).result().orElse(parameters).span();
    int end =
        Math.max(main.lastToken().span().end(), main.part(main.parts().size() - 2).span().end());
    Span header = new Span(main.span().start(), end);
    String fault = takes ? "have parameters, because nothing passes it any" : "give this type";
    return Diagnostic.of(Code.BAD_MAIN, wrong, "`" + main.name().text() + "` cannot " + fault)
        .withHelp("write `" + header(check) + "`")
        .withFix("Write `" + header(check) + "`", new Edit(header, header(check)));
  }

  private static String header(CheckContext check) {
    String main = check.dialect().emptyMain();
    return main.substring(0, main.indexOf(" {"));
  }
}
