package linework.compiler.languages.frac;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Span;
import linework.compiler.check.CheckContext;
import linework.compiler.check.ExpressionChecker;
import linework.compiler.check.StringLiterals;
import linework.compiler.check.dialect.Parameter;
import linework.compiler.check.names.Binding;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Op;
import linework.compiler.ir.Type;
import linework.compiler.model.Ast;
import linework.compiler.model.Node;
import linework.compiler.model.NodeKind;
import linework.compiler.model.Reference.Use;
import linework.compiler.model.Symbol.Kind;
import linework.compiler.model.Token;
import linework.drawing.lsystem.LSystem;
import org.jspecify.annotations.Nullable;

/** Checks FRAC's calls, which are where grams are used. */
final class FracExpressions extends ExpressionChecker {
  boolean inMain;

  /** The grams that have no errors. */
  private final Map<Binding, LSystem> systems = new HashMap<>();

  private final SizeForecast forecast;
  private @Nullable Span firstGrow;

  FracExpressions(CheckContext check) {
    super(check);
    this.forecast = new SizeForecast(check);
  }

  void define(Node gram) {
    Token name = gram.name();
    Binding binding =
        new Binding(name.text(), Kind.GRAM, name.span(), gram.span())
            .shownAs("gram " + name.text());
    check.names().declare(binding, 0);
    GramShape.errors(gram, check.source()).forEach(check::report);
    if (gram.find(NodeKind.MISPLACED_PARTS).isEmpty()) {
      new GramChecker(check, calls, gram)
          .system()
          .ifPresent(system -> systems.put(binding, system));
    }
  }

  @Override
  public Expr expression(Node node) {
    if (node.is(NodeKind.STRING) && node.token(0).text().lines().count() > 1) {
      check.report(
          Diagnostic.of(Code.SYNTAX, node.span(), "a string must end on the line where it starts")
              .withHelp("write `\\n` for a new line"));
    }
    return super.expression(node);
  }

  @Override
  protected Expr read(Token name, Type likely) {
    if (likely != Type.LSYSTEM && !(likely == Type.UNKNOWN && isOnlyGram(name))) {
      return super.read(name, likely);
    }
    check.model().choice(name.span(), check.names().visible(Kind.GRAM));
    LSystem system =
        systems.get(check.names().resolve(Kind.GRAM, name, Use.READ, UnaryOperator.identity()));
    return system == null
        ? unknown(name.span())
        : new Expr.Constant(system, Type.LSYSTEM, name.span());
  }

  @Override
  protected Expr call(Node node) {
    Token name = Ast.invocation(node).name();
    Node arguments = Ast.invocation(node).arguments();
    if (name.is("main")) {
      check.problems().ignoring(() -> super.call(node));
      check.report(
          Diagnostic.of(
              Code.MISPLACED,
              name.span(),
              "`main` cannot be called: it runs once, when the program starts"));
      return unknown(node.span());
    }
    Binding callee = check.names().find(Kind.FUNCTION, name.text());
    if ((name.is("draw") || name.is("grow")) && callee != null && !callee.isAmbiguous()) {
      placePicture(name);
      if (arguments.parts().isEmpty()) {
        check.model().choice(check.model().inside(arguments), check.names().visible(Kind.GRAM));
      }
    }
    Expr call = super.call(node);
    if (call instanceof Expr.Primitive picture
        && picture.arguments().get(0) instanceof Expr.Constant gram
        && gram.value() instanceof LSystem system) {
      Expr depth = picture.arguments().get(1);
      boolean growing = picture.op() == Op.LSYSTEM_GROW;
      if (system.usesChance()) {
        check.model().dependsOnSeed();
        forecast.average(name, system, depth, growing);
      } else {
        forecast.picture(name, system, depth, growing);
      }
    }
    return call;
  }

  @Override
  protected Expr argument(Node arguments, int index, List<Parameter> parameters) {
    Node node = arguments.part(index);
    if (node.is(NodeKind.STRING) && parameters.get(0).type() == Type.LSYSTEM) {
      Binding gram =
          check.names().find(Kind.GRAM, check.source().text(StringLiterals.inside(node.token(0))));
      if (gram != null) {
        check.report(new FracErrors(check).quotedGram(node, gram.used().name()));
        return new Expr.Zero(Type.LSYSTEM, node.span());
      }
    }
    // Grams and variables are looked up apart, so in `draw(n, koch)` neither would be found.
    Node last = arguments.lastPart();
    return parameters.size() == 2 && last.is(NodeKind.NAME) && isOnlyGram(last.name())
        ? guided(node, List.of(Type.UNKNOWN))
        : super.argument(arguments, index, parameters);
  }

  private boolean isOnlyGram(Token name) {
    return check.names().find(Kind.GRAM, name.text()) != null
        && check.names().find(Kind.VARIABLE, name.text()) == null;
  }

  private void placePicture(Token name) {
    if (!inMain) {
      check.report(
          Diagnostic.of(Code.MISPLACED, name.span(), "only `main` can call `" + name.text() + "`")
              .withHelp("move this call into `main`"));
    } else if (name.is("grow") && firstGrow != null) {
      check.report(
          Diagnostic.of(
                  Code.MISPLACED,
                  name.span(),
                  "a program can have only one `grow`, because it makes only one animation")
              .withRelated(firstGrow, "the first `grow` is here"));
    } else if (name.is("grow")) {
      firstGrow = name.span();
    }
  }
}
