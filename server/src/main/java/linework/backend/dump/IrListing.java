package linework.backend.dump;

import static linework.backend.dump.IrExpressions.word;

import java.util.stream.Collectors;
import linework.base.source.Digits;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Function;
import linework.compiler.ir.Program;
import linework.compiler.ir.Stmt;
import linework.compiler.ir.Variable;
import linework.compiler.ir.Walk;
import linework.drawing.lsystem.LSystem;

/** The IR in a notation of its own, which is the same for every language. */
final class IrListing {
  private final ListingText lines = new ListingText();
  private final IrExpressions expressions = new IrExpressions(lines);
  private int depth;

  private IrListing() {}

  static String of(Program program) {
    IrListing listing = new IrListing();
    listing.program(program);
    return listing.lines.toString();
  }

  private void program(Program program) {
    for (Variable global : program.globals()) {
      lines.add("global " + typed(global)).end();
    }
    if (!program.globals().isEmpty()) {
      lines.end();
    }
    lines.add("start ");
    braced(program.start()).end();
    program.functions().forEach(this::function);
    expressions.systems().forEach(this::system);
  }

  private void function(Function function) {
    String parameters =
        function.parameters().stream().map(IrListing::typed).collect(Collectors.joining(", "));
    lines.end();
    lines.add(
        "function "
            + IrExpressions.name(function.id())
            + "("
            + parameters
            + ") -> "
            + word(function.result())
            + " ");
    braced(function.body()).end();
  }

  private void system(LSystem system) {
    lines.end();
    lines.add("lsystem " + system.name() + " {").end();
    lines.start(1).add("start " + system.spell(system.start())).end();
    for (LSystem.Letter letter : system.alphabet()) {
      for (LSystem.Rule rule : letter.rules()) {
        String weight = rule.weight() == null ? "" : " : " + Digits.of(rule.weightOrOne());
        lines.start(1).add(letter.name() + " becomes " + system.spell(rule) + weight).end();
      }
      LSystem.Action action = letter.action();
      if (action != null) {
        lines.start(1).add(letter.name() + " does " + word(action.verb()));
        action.amounts().forEach(amount -> lines.add(" " + Digits.of(amount.value())));
        lines.end();
      }
    }
    lines.add("}").end();
  }

  private ListingText statement(Stmt stmt) {
    if (stmt instanceof Stmt.Declare declare) {
      return headed("local " + typed(declare.variable()) + " = ", declare.value());
    } else if (stmt instanceof Stmt.Evaluate evaluate) {
      return headed("", evaluate.expr());
    } else if (stmt instanceof Stmt.If choice) {
      return choice(choice);
    } else if (stmt instanceof Stmt.Loop loop) {
      headed("while ", loop.condition()).add(" ");
      if (loop.step() != null) {
        headed("step ", loop.step()).add(" ");
      }
      return braced(loop.body());
    } else if (stmt instanceof Stmt.Repeat repeat) {
      headed("repeat ", repeat.count()).add(" ");
      return braced(repeat.body());
    } else if (stmt instanceof Stmt.Return exit) {
      return exit.value() == null ? lines.add("return") : headed("return ", exit.value());
    }
    return braced(stmt);
  }

  private ListingText choice(Stmt.If stmt) {
    headed("if ", stmt.condition()).add(" ");
    braced(stmt.then());
    Stmt otherwise = stmt.otherwise();
    if (otherwise == null) {
      return lines;
    }
    lines.add(" else ");
    return otherwise instanceof Stmt.If chained ? choice(chained) : braced(otherwise);
  }

  private ListingText headed(String head, Expr expr) {
    lines.add(head);
    return expressions.write(expr);
  }

  private ListingText braced(Stmt body) {
    lines.add("{").end();
    depth++;
    for (Stmt stmt : Walk.contents(body)) {
      lines.start(depth);
      statement(stmt).end();
    }
    return lines.start(--depth).add("}");
  }

  private static String typed(Variable variable) {
    String sharing = variable.storage() == Variable.Storage.REFERENCE ? "&" : "";
    return variable.name() + ": " + sharing + word(variable.type());
  }
}
