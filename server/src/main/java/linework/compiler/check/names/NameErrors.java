package linework.compiler.check.names;

import java.util.Locale;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.base.source.Source;
import linework.compiler.check.dialect.FunctionType;
import linework.compiler.model.Symbol.Kind;
import linework.compiler.model.Token;

/** The wording of the errors about unknown and duplicate names. */
public record NameErrors(Source source) {
  /** What messages call a name of that kind. */
  public static String noun(Kind kind) {
    return kind == Kind.LETTER ? "symbol" : kind.name().toLowerCase(Locale.ROOT);
  }

  public static Diagnostic unknown(Kind kind, Token name) {
    return Diagnostic.of(
        Code.UNKNOWN_NAME,
        name.span(),
        "there is no " + noun(kind) + " called `" + name.text() + "` here");
  }

  /** Adds that the unknown name belongs to something of another kind. */
  static Diagnostic otherKind(Diagnostic error, Kind wanted, Binding found) {
    String is = "`" + found.name + "` is a " + noun(found.kind);
    if (found.kind != Kind.FUNCTION || wanted != Kind.VARIABLE) {
      return error.withHelp(is + ", not a " + noun(wanted));
    }
    Diagnostic helped = error.withHelp(is + "; to call it, put parentheses after its name");
    FunctionType signature = found.signature();
    return signature != null && signature.parameters().isEmpty()
        ? helped.withSureFix("Call it", Edit.insert(error.span().end(), "()"))
        : helped;
  }

  /** Adds that the unknown name is defined further down, or in another block. */
  Diagnostic outOfReach(Diagnostic error, Binding binding) {
    String help =
        error.span().start() < binding.visible.start()
            ? "`%s` exists only after its definition on line %s"
            : "the `%s` of line %s exists only inside its own block";
    return error
        .withHelp(help.formatted(binding.name, line(binding)))
        .withRelated(binding.nameSpan, "`" + binding.name + "` is defined here");
  }

  Diagnostic duplicate(Binding later, Binding earlier) {
    String name = "`" + later.name + "`";
    if (earlier.isProvided()) {
      return Diagnostic.of(
              Code.DUPLICATE_NAME, later.nameSpan, name + " is the name of a built-in function")
          .withHelp("choose another name");
    }
    String message =
        "there is already a %s called %s, on line %s"
            .formatted(noun(earlier.kind), name, line(earlier));
    return Diagnostic.of(Code.DUPLICATE_NAME, later.nameSpan, message)
        .withLabel("defined again here")
        .withHelp("give one of the two another name")
        .withRelated(earlier.nameSpan, name + " is first defined here");
  }

  private int line(Binding binding) {
    return source.lineNumber(binding.nameSpan.start());
  }
}
