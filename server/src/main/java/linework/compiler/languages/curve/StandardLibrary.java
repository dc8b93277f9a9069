package linework.compiler.languages.curve;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import linework.base.source.Resources;
import linework.base.source.Source;
import linework.base.source.Span;
import linework.compiler.Analysis;
import linework.compiler.Language;
import linework.compiler.check.dialect.BuiltIn;
import linework.compiler.check.dialect.Dialect;
import linework.compiler.check.dialect.FunctionType;
import linework.compiler.check.dialect.Parameter;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Function;
import linework.compiler.ir.Op;
import linework.compiler.ir.Stmt;
import linework.compiler.ir.Type;
import linework.compiler.ir.Variable;
import linework.compiler.ir.Walk;
import linework.compiler.model.Model;
import linework.compiler.model.Reference;
import linework.compiler.model.Symbol;
import org.jspecify.annotations.Nullable;

/** Functions written in Curve that every program can call. */
record StandardLibrary(CurveDialect dialect, List<Function> functions) {
  /**
   * The functions with an argument that must be at least 1, and its position. A gap of 0 would fill
   * a rectangle for ever, and code in Curve has no way to fail, so the test is added here.
   */
  private static final Map<String, Integer> GAP_POSITIONS =
      Map.of("fillRectangleL", 1, "fillRectangleP", 3);

  private static @Nullable StandardLibrary standard;

  /**
   * Loaded on first use, and not as a constant: an edit may cancel the first check, and a class
   * whose initializer fails can never be used again.
   */
  static synchronized StandardLibrary standard() {
    if (standard == null) {
      standard = checked(Resources.text(StandardLibrary.class, "library.cv"));
    }
    return standard;
  }

  /** The functions that a program calls, and those that they call in turn. */
  List<Function> neededBy(Model program) {
    Set<String> needed = new HashSet<>();
    program.references().stream()
        .map(Reference::symbol)
        .filter(symbol -> symbol.origin() == Symbol.Origin.LIBRARY)
        .forEach(symbol -> need(symbol.name(), needed));
    return functions.stream().filter(function -> needed.contains(function.id().name())).toList();
  }

  private void need(String name, Set<String> needed) {
    if (needed.add(name)) {
      Function function =
          functions.stream()
              .filter(each -> each.id().name().equals(name))
              .findFirst()
              .orElseThrow();
      Walk.forEach(
          function.body(),
          expr -> {
            if (expr instanceof Expr.Call call) {
              need(call.function().name(), needed);
            }
          });
    }
  }

  private static StandardLibrary checked(String text) {
    StandardLibrary none = new StandardLibrary(new CurveDialect("", List.of()), List.of());
    Analysis analysis =
        new Language(
                "",
                "",
                "",
                CurveLanguage.STAGE,
                none::dialect,
                check -> new CurveChecker(check, none))
            .analyze(new Source(text));
    Model model = analysis.model();
    List<Function> functions =
        Objects.requireNonNull(analysis.program(), analysis.diagnostics()::toString).functions();
    Map<String, Symbol> symbols =
        model.symbols().stream()
            .filter(Symbol::isCallable)
            .collect(Collectors.toMap(Symbol::name, symbol -> symbol));
    List<BuiltIn> builtIns =
        functions.stream()
            .map(
                function ->
                    builtIn(
                        function,
                        Objects.requireNonNull(symbols.get(function.id().name())),
                        none.dialect()))
            .toList();
    return new StandardLibrary(
        new CurveDialect(text, builtIns),
        functions.stream().map(StandardLibrary::guarded).toList());
  }

  private static BuiltIn builtIn(Function function, Symbol symbol, Dialect dialect) {
    List<Parameter> parameters =
        function.parameters().stream()
            .map(each -> isGap(function, each) ? Parameter.of(each).atLeast(1) : Parameter.of(each))
            .toList();

    FunctionType signature =
        new FunctionType(
            parameters,
            function.result(),
            (arguments, span) -> new Expr.Call(function.id(), arguments, function.result(), span));
    return new BuiltIn(
        signature.symbol(
            symbol.name(),
            symbol.kind(),
            symbol.doc(),
            Symbol.Origin.LIBRARY,
            symbol.site(),
            dialect),
        signature);
  }

  private static Function guarded(Function function) {
    List<Stmt> body = new ArrayList<>(function.body().statements());
    for (Variable parameter : function.parameters()) {
      if (isGap(function, parameter)) {
        Span span = parameter.span();
        Expr tooSmall =
            new Expr.Compare(
                Expr.Compare.Relation.LESS,
                new Expr.Get(parameter, span),
                new Expr.Constant(1L, Type.I64, span),
                span);
        Expr message =
            new Expr.Constant(
                "the gap between the lines of a filled rectangle must be at least 1",
                Type.STRING,
                span);
        body.add(
            0,
            new Stmt.If(
                tooSmall,
                new Stmt.Evaluate(
                    new Expr.Primitive(Op.REJECT, List.of(message), Type.VOID, span), span),
                null,
                span));
      }
    }
    return new Function(
        function.id(),
        function.parameters(),
        function.result(),
        new Stmt.Block(List.copyOf(body), function.body().span()),
        function.span());
  }

  private static boolean isGap(Function function, Variable parameter) {
    Integer position = GAP_POSITIONS.get(function.id().name());
    return position != null && function.parameters().get(position).equals(parameter);
  }
}
