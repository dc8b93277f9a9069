package linework.backend.cpp;

import java.util.List;
import java.util.Set;
import linework.backend.cpp.ExpressionWriter.Prepared;
import linework.backend.cpp.Fragment.Binding;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Op;
import linework.compiler.ir.Stmt;
import linework.compiler.ir.Type;
import linework.compiler.ir.Variable;
import linework.compiler.ir.Walk;

/** Writes statements. Each visit tells whether its statement is a {@code return}. */
final class StatementWriter implements Stmt.Visitor<Boolean> {
  private static final Set<Op> INPUT_AND_OUTPUT =
      Set.of(Op.WRITE, Op.PRINT, Op.PAUSE, Op.READ_LINE);

  private final TranslationUnit unit;
  private final Names names;
  private final IndentedLines out;
  private final ExpressionWriter expressions;

  StatementWriter(TranslationUnit unit, boolean inLibrary, IndentedLines out) {
    this.unit = unit;
    this.names = unit.names(inLibrary);
    this.out = out;
    this.expressions = new ExpressionWriter(unit, inLibrary, out);
  }

  /**
   * Writes a statement between braces that are already there, and tells whether it ends in a
   * return.
   */
  boolean contents(Stmt body) {
    boolean returns = false;
    for (Stmt stmt : Walk.contents(body)) {
      returns = stmt.accept(this);
    }
    return returns;
  }

  /** A variable that starts at zero, which all but C++'s own types do without being told. */
  void declareZero(Variable variable, String name) {
    Type type = variable.type();
    String zero =
        type == Type.BOOL ? " = false" : type.isInteger() || type.isFloating() ? " = 0" : "";
    out.add(unit.type(type) + " " + name + zero + ";");
  }

  private void indented(Stmt body) {
    out.inside(() -> names.inScope(() -> contents(body)));
  }

  @Override
  public Boolean visit(Stmt.Block stmt) {
    if (stmt.statements().stream().noneMatch(Stmt.Declare.class::isInstance)) {
      return contents(stmt);
    }
    out.add("{");
    indented(stmt);
    out.add("}");
    return false;
  }

  @Override
  public Boolean visit(Stmt.Declare stmt) {
    Variable variable = stmt.variable();
    if (stmt.value() instanceof Expr.Zero) {
      declareZero(variable, names.declare(variable, variable.name()));
    } else {
      String value = stmt.value().accept(expressions).text();
      out.add(
          unit.type(variable.type())
              + " "
              + names.declare(variable, variable.name())
              + " = "
              + value
              + ";");
    }
    return false;
  }

  @Override
  public Boolean visit(Stmt.Evaluate stmt) {
    expressions.evaluate(stmt.expr());
    return false;
  }

  @Override
  public Boolean visit(Stmt.If stmt) {
    branches("if", stmt.condition().accept(expressions), stmt);
    return false;
  }

  private void branches(String keyword, Fragment condition, Stmt.If stmt) {
    out.add(keyword + " (" + condition.text() + ") {");
    indented(stmt.then());
    Stmt otherwise = stmt.otherwise();
    List<Stmt> rest = otherwise == null ? List.of() : Walk.contents(otherwise);
    if (rest.size() == 1 && rest.get(0) instanceof Stmt.If next) {
      Prepared test = expressions.prepare(next.condition());
      if (test.lines().isEmpty()) {
        branches("} else if", test.value(), next);
        return;
      }
      out.add("} else {");
      out.addAll(test.lines());
      out.inside(() -> branches("if", test.value(), next));
    } else if (otherwise != null && !rest.isEmpty()) {
      out.add("} else {");
      indented(otherwise);
    }
    out.add("}");
  }

  @Override
  public Boolean visit(Stmt.Loop stmt) {
    names.inScope(
        () -> {
          Prepared test = expressions.prepare(stmt.condition());
          boolean plain = test.lines().isEmpty();
          out.block(
              "while (" + (plain ? test.value().text() : "true") + ")",
              () -> {
                if (!plain) {
                  out.addAll(test.lines());
                  out.add("if (!" + test.value().within(Binding.ATOM) + ") break;");
                }
                if (Walk.contents(stmt.body()).stream()
                    .noneMatch(StatementWriter::isInputOrOutput)) {
                  unit.parts.need("loops");
                  out.add("rt::may_loop_forever();");
                }
                contents(stmt.body());
                if (stmt.step() != null) {
                  expressions.evaluate(stmt.step());
                }
              });
        });
    return false;
  }

  private static boolean isInputOrOutput(Stmt stmt) {
    Expr expr = stmt instanceof Stmt.Evaluate evaluate ? evaluate.expr() : null;
    return (expr instanceof Expr.Assign assign ? assign.value() : expr)
            instanceof Expr.Primitive primitive
        && INPUT_AND_OUTPUT.contains(primitive.op());
  }

  @Override
  public Boolean visit(Stmt.Repeat stmt) {
    String count = stmt.count().accept(expressions).text();
    names.inScope(
        () -> {
          String left = names.claim("turns");
          out.block(
              "for (%2$s %1$s = %3$s; %1$s > 0; %1$s = %1$s - 1)"
                  .formatted(left, unit.type(Type.I32), count),
              () -> contents(stmt.body()));
        });
    return false;
  }

  @Override
  public Boolean visit(Stmt.Return stmt) {
    Expr value = stmt.value();
    if (value != null && value.type() != Type.VOID) {
      out.add("return " + value.accept(expressions).text() + ";");
      return true;
    }
    if (value != null) {
      expressions.evaluate(value);
    }
    out.add("return;");
    return true;
  }
}
