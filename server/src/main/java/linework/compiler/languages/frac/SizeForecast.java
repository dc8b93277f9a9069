package linework.compiler.languages.frac;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.base.source.Phrases;
import linework.compiler.check.CheckContext;
import linework.compiler.ir.Expr;
import linework.compiler.model.Token;
import linework.compiler.model.TunableNumber;
import linework.drawing.lsystem.AverageSize;
import linework.drawing.lsystem.ExpansionSize;
import linework.drawing.lsystem.LSystem;
import linework.drawing.lsystem.PieceTable;

/**
 * Tells, before the program runs, how large the picture of a {@code draw} or {@code grow} will be.
 */
final class SizeForecast {
  private static final int DEPTHS_SHOWN = 8;
  private static final int SLIDER_DEPTHS = 30;

  private final CheckContext check;

  /** By the offset of each gram. */
  private final Map<Integer, ExpansionSize> sizes = new HashMap<>();

  private final Map<Integer, AverageSize> averages = new HashMap<>();

  SizeForecast(CheckContext check) {
    this.check = check;
  }

  void picture(Token call, LSystem system, Expr depthValue, boolean growing) {
    ExpansionSize size =
        sizes.computeIfAbsent(system.span().start(), unused -> new ExpansionSize(system));
    if (!(depthValue instanceof Expr.Constant literal
        && literal.value() instanceof Integer depth)) {
      String counts =
          IntStream.rangeClosed(1, DEPTHS_SHOWN)
              .mapToObj(d -> number(size.lines(d)))
              .collect(Collectors.joining("; "));
      check
          .model()
          .note(
              call.span(),
              "",
              "At the depths 1 to "
                  + DEPTHS_SHOWN
                  + ", `"
                  + system.name()
                  + "` makes this many lines: "
                  + counts
                  + ".");
      return;
    }
    int least = growing ? 1 : 0;
    if (depth < least) {
      return;
    }
    String lines = lines(growing ? size.linesUpTo(depth) : size.lines(depth));
    check
        .model()
        .note(
            call.span(),
            "",
            growing
                ? "This makes "
                    + lines
                    + " in all, and "
                    + lines(size.lines(depth))
                    + " in its last frame."
                : "This makes " + lines + ".");
    int reach = Math.max(depth, SLIDER_DEPTHS);
    int deepest = size.deepest(reach, growing, ExpansionSize.DEFAULT_LINE_LIMIT);
    boolean anyDepth = deepest < reach && PieceTable.seemsPossible(system, reach);
    offerSlider(system, literal, least, anyDepth ? reach : deepest);
    if (!size.fits(depth, growing, ExpansionSize.DEFAULT_LINE_LIMIT)) {
      boolean fewLines = size.lines(depth) <= ExpansionSize.DEFAULT_LINE_LIMIT && !growing;
      String outcome =
          "`"
              + system.name()
              + "` would make "
              + lines
              + (fewLines ? ", after too much rewriting" : "");
      warnTooDeep(literal, outcome, least, deepest, anyDepth);
    }
  }

  /** For a gram that uses chance, whose size depends on the seed. */
  void average(Token call, LSystem system, Expr depthValue, boolean growing) {
    String expanded =
        "A gram with weights is drawn line by line, so the stroke limit holds for it in every format.";
    int least = growing ? 1 : 0;
    if (!(depthValue instanceof Expr.Constant literal
        && literal.value() instanceof Integer depth
        && depth >= least)) {
      check.model().note(call.span(), "", expanded);
      return;
    }
    AverageSize size =
        averages.computeIfAbsent(system.span().start(), unused -> new AverageSize(system));
    IntPredicate fits = tried -> size.lines(tried, growing) <= ExpansionSize.DEFAULT_LINE_LIMIT;
    int known = Math.min(depth, AverageSize.DEEPEST);
    String lines =
        lines(size.lines(known, growing))
            + " on average"
            + (known < depth ? " by depth " + known : "");
    check.model().note(call.span(), "", "This makes " + lines + ". " + expanded);
    int deepest = ExpansionSize.deepest(Math.max(known, SLIDER_DEPTHS), fits);
    offerSlider(system, literal, least, deepest);
    if (!fits.test(known)) {
      String outcome = "`" + system.name() + "` has weights, and would make " + lines;
      warnTooDeep(literal, outcome, least, deepest, /* anyDepth= */ false);
    }
  }

  private void offerSlider(LSystem system, Expr.Constant literal, int least, int deepest) {
    int depth = (Integer) literal.value();
    check
        .tunables()
        .add(
            new TunableNumber(
                system.name() + " depth",
                literal.span(),
                depth,
                /* whole= */ true,
                least,
                Math.max(depth, deepest)));
  }

  private void warnTooDeep(
      Expr.Constant depth, String outcome, int least, int deepest, boolean anyDepth) {
    String purpose = anyDepth ? "for an SVG, a trace, a plot or a native program" : "to draw";
    String others = anyDepth ? "the preview, PNG, BMP and GIF can show it; for the others, " : "";
    String message = "depth " + depth.value() + " is too deep " + purpose + ": " + outcome;
    Diagnostic warning = Diagnostic.of(Code.TOO_DEEP, depth.span(), message);
    check.report(
        deepest < least || deepest >= (Integer) depth.value()
            ? warning
            : warning
                .withHelp(others + "the deepest that fits is " + deepest)
                .withFix(
                    "Use depth " + deepest, new Edit(depth.span(), Integer.toString(deepest))));
  }

  private static String lines(long count) {
    return count == 1 ? "1 line" : number(count) + " lines";
  }

  private static String number(long count) {
    return count == ExpansionSize.COUNTLESS ? "more than 9 × 10¹⁸" : Phrases.number(count);
  }
}
