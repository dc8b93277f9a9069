package linework.features.blank;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import linework.backend.jvm.Outcome;
import linework.backend.runtime.Ending;
import linework.base.source.Note;
import linework.base.source.Span;
import linework.compiler.ir.Effect;
import linework.compiler.ir.EffectAnalysis;
import linework.compiler.ir.Expr;
import linework.compiler.ir.Op;
import linework.compiler.ir.Program;
import linework.compiler.ir.Stmt;
import linework.compiler.ir.Type;
import linework.drawing.scene.Stage;
import linework.drawing.scene.Stage.Advice;
import linework.run.replay.coverage.Coverage;
import linework.run.replay.coverage.Coverage.Entry;

/** Says why a run made no stroke at all, or no text, from which of its statements ran. */
final class MissingOutput {
  private final Program program;
  private final Witness witness;
  private final Coverage coverage;
  private final EffectAnalysis effects;
  private final boolean hasInput;

  MissingOutput(Program program, Witness witness, Outcome outcome, boolean hasInput) {
    this.program = program;
    this.witness = witness;
    this.coverage = witness.coverage(program, outcome);
    this.effects = new EffectAnalysis(program);
    this.hasInput = hasInput;
  }

  Optional<Note> reason() {
    if (program.stage().medium() == Stage.Medium.TEXT) {
      return Optional.of(lacksInput() ? noText().after("there is no input, and ") : noText());
    }
    return witness.pictureMaker != null
        ? EmptyGram.drawnAt(program, witness.pictureMaker.span())
        : noStrokes();
  }

  private Note noText() {
    List<Entry> writing = having(Effect.WRITES_TEXT);
    List<Entry> skipped = writing.stream().filter(entry -> !entry.ran()).toList();
    if (writing.isEmpty()) {
      return new Note(start(), "nothing in this program writes; " + says(Advice.HOW_TO_SHOW));
    } else if (skipped.size() == writing.size()) {
      return skipped("the writing code", skipped);
    }
    // Often only the `write("\n")` after a loop ran, and the loop is to blame.
    List<Entry> passedOver = skipped.stream().filter(this::isInCalledFunction).toList();
    return passedOver.isEmpty()
        ? new Note(
            firstRun(writing).orElseThrow().span(), "the text that this writes is empty or blank")
        : skipped("all that is written is blank; the other writing code", passedOver);
  }

  private Optional<Note> noStrokes() {
    List<Entry> drawing = having(Effect.DRAWS);
    Optional<Stmt> ran = firstRun(drawing);
    if (ran.isPresent()) {
      return Optional.of(drewNothing(ran.get()));
    } else if (!drawing.isEmpty()) {
      return Optional.of(skipped("the drawing code", drawing));
    }
    List<Entry> moves = where(stmt -> Operations.uses(stmt, Op.MOVE_OFF));
    if (!moves.isEmpty()) {
      Span first = moves.get(0).stmt().span();
      return Optional.of(new Note(first, says(Advice.ONLY_MOVES_WITHOUT_INK)));
    }
    List<Entry> printing = having(Effect.WRITES_TEXT);
    if (printing.isEmpty() || firstRun(where(MissingOutput::dropsShape)).isPresent()) {
      return Optional.of(noDrawingCode());
    }
    return firstRun(printing).isPresent()
        ? Optional.empty()
        : Optional.of(skipped("the printing code", printing));
  }

  /** Why a statement that draws ran, and yet made no stroke. */
  private Note drewNothing(Stmt stmt) {
    if (Operations.uses(stmt, Op.FORWARD)) {
      List<Entry> lowering =
          where(
              other ->
                  Operations.of(other, Op.SET_PEN)
                      .anyMatch(set -> !Operations.isGiven(set, false)));
      return lowering.isEmpty() || firstRun(lowering).isPresent()
          ? new Note(
              (witness.penSetter == null ? stmt : witness.penSetter).span(),
              "the pen is up for every move; " + says(Advice.HOW_TO_LOWER_PEN))
          : skipped("the pen is up for every move; the code that lowers it", lowering);
    }
    return new Note(
        stmt.span(),
        Operations.uses(stmt, Op.LAYER_DRAW)
            ? says(Advice.EMPTY_SHAPE)
            : "this ran, but with these values it draws nothing");
  }

  private Note noDrawingCode() {
    String message = "nothing in this program draws; " + says(Advice.HOW_TO_SHOW);
    List<Entry> shapes =
        where(
            stmt ->
                stmt instanceof Stmt.Evaluate
                    && Operations.of(stmt).anyMatch(MissingOutput::isShape));
    return new Note(firstRun(shapes).map(Stmt::span).orElse(start()), message);
  }

  /** Such as {@code circle(…);}, which was meant to draw, even in a program that also prints. */
  private static boolean dropsShape(Stmt stmt) {
    return stmt instanceof Stmt.Evaluate evaluate
        && evaluate.expr() instanceof Expr.Call call
        && isShape(call);
  }

  private static boolean isShape(Expr expr) {
    return expr.type() == Type.LAYER || expr.type() == Type.CURVE;
  }

  private String says(Advice topic) {
    return program.stage().says(topic);
  }

  private Note skipped(String subject, List<Entry> entries) {
    String never = coverage.ending() == Ending.CUT ? " has not run yet" : " never ran";
    return new SkippedCode(coverage, witness.latest())
        .why(entries)
        .after(subject + never + ", because ");
  }

  /** Whether the program asked for standard input, and got none. */
  private boolean lacksInput() {
    List<Entry> reading =
        where(
            stmt -> Operations.uses(stmt, Op.READ_LINE) || Operations.uses(stmt, Op.END_OF_INPUT));
    List<Entry> opening =
        where(
            stmt ->
                Operations.of(stmt, Op.OPEN).anyMatch(open -> !Operations.isGiven(open, "out")));
    return !hasInput && firstRun(reading).isPresent() && firstRun(opening).isEmpty();
  }

  /** The statements that have an effect themselves, or through the library. */
  private List<Entry> having(Effect effect) {
    Predicate<Expr> has =
        expr ->
            expr instanceof Expr.Call call
                ? call.function().library() && effects.of(call.function()).has(effect)
                : expr instanceof Expr.Primitive primitive && primitive.op().effect() == effect;
    return where(stmt -> Operations.of(stmt).anyMatch(has));
  }

  private List<Entry> where(Predicate<Stmt> test) {
    return coverage.entries().stream().filter(entry -> test.test(entry.stmt())).toList();
  }

  private boolean isInCalledFunction(Entry entry) {
    return entry.function() == null || coverage.count(entry.function().body()) > 0;
  }

  /** The name of {@code main}, or else the last statement at the top level. */
  private Span start() {
    List<Stmt> top = program.start().statements();
    return top.isEmpty() ? Span.at(0) : top.get(top.size() - 1).span();
  }

  private static Optional<Stmt> firstRun(List<Entry> entries) {
    return entries.stream().filter(Entry::ran).map(Entry::stmt).findFirst();
  }
}
