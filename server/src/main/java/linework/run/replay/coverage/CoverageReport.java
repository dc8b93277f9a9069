package linework.run.replay.coverage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import linework.backend.runtime.Ending;
import linework.base.source.Phrases;
import linework.base.source.Span;
import linework.compiler.ir.Function;
import linework.compiler.ir.Stmt;
import linework.compiler.ir.Walk;
import linework.run.replay.coverage.Coverage.Entry;

/** What an editor shows about the runs of one text. Each viewer has its own seed and input. */
public record CoverageReport(List<Coverage> runs) {
  public static final CoverageReport NONE = new CoverageReport(List.of());

  /**
   * The code that no run reached. There is none unless they all finished, since one that failed or
   * was cut might have come to it.
   */
  public List<Span> neverRan() {
    if (runs.isEmpty() || runs.stream().anyMatch(run -> run.ending() != Ending.FINISHED)) {
      return List.of();
    }
    List<Entry> entries = runs.get(0).entries();
    List<Span> called = new ArrayList<>();
    List<Span> skipped = new ArrayList<>();
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      if (!anyRan(i) && !isEmptyBlock(entry.stmt())) {
        skipped.add(spanOf(entry));
      } else if (anyRan(i) && isBody(entry)) {
        called.add(spanOf(entry));
      }
    }
    // A Firefly function can be called though its `let` lies in a branch that is never taken.
    skipped.removeIf(span -> called.stream().anyMatch(span::contains));
    return outermost(skipped);
  }

  /** How often the innermost statement or function at an offset ran, in words. */
  public Optional<String> describe(int offset) {
    List<String> told =
        runs.stream().flatMap(run -> describe(run, offset).stream()).distinct().toList();
    if (told.size() < 2) {
      return told.stream().findFirst().map(words -> "In the preview, " + words + ".");
    }
    return Optional.of("In one preview, " + String.join(". In another, ", told) + ".");
  }

  private static Optional<String> describe(Coverage run, int offset) {
    Span character = new Span(offset, offset + 1);
    return run.entries().stream()
        .filter(entry -> spanOf(entry).contains(character) && !isEmptyBlock(entry.stmt()))
        // A block's own text is only braces and comments, but a function has its heading too.
        .filter(entry -> isBody(entry) || entry.parent() != null)
        .min(
            Comparator.comparingInt((Entry entry) -> spanOf(entry).length())
                .thenComparing(entry -> entry.stmt() instanceof Stmt.Block))
        .filter(
            entry ->
                !(entry.stmt() instanceof Stmt.Block block && block.span().contains(character)))
        .map(entry -> counted(run, entry) + extent(run));
  }

  private static String counted(Coverage run, Entry entry) {
    String subject = isBody(entry) ? "this function" : "this";
    if (!entry.ran()) {
      return subject + " did not run";
    }
    String ran = subject + " ran " + times(entry.count());
    if (entry.stmt() instanceof Stmt.If choice) {
      long taken = run.count(choice.then());
      return ran
          + ", and its condition was "
          + (taken == 0 ? "never true" : "true " + times(taken));
    }
    if (entry.stmt() instanceof Stmt.Loop || entry.stmt() instanceof Stmt.Repeat) {
      long turns = run.count(Walk.statements(entry.stmt()).get(0));
      String unit = turns == 1 ? " turn" : " turns";
      return ran + ", with " + Phrases.number(turns) + unit + (entry.count() > 1 ? " in all" : "");
    }
    return ran;
  }

  private static String extent(Coverage run) {
    return switch (run.ending()) {
      case FINISHED -> "";
      case CUT -> " in the animation's first minute";
      case FAILED, CANCELLED -> " before the program stopped";
    };
  }

  private static String times(long count) {
    return count == 1 ? "once" : Phrases.number(count) + " times";
  }

  /** The runs are of one text, so their entries match by position. */
  private boolean anyRan(int index) {
    return runs.stream().anyMatch(run -> run.entries().get(index).ran());
  }

  private static List<Span> outermost(List<Span> spans) {
    spans.sort(Comparator.comparingInt(Span::start).thenComparingInt(span -> -span.end()));
    List<Span> outer = new ArrayList<>();
    for (Span span : spans) {
      if (outer.isEmpty() || !outer.get(outer.size() - 1).contains(span)) {
        outer.add(span);
      }
    }
    return outer;
  }

  /** A function's body stands for all of its definition. */
  private static Span spanOf(Entry entry) {
    Function function = entry.function();
    return entry.parent() == null && function != null ? function.span() : entry.stmt().span();
  }

  private static boolean isBody(Entry entry) {
    return entry.parent() == null && entry.function() != null;
  }

  /** Such as a compulsory {@code else {}}, or what a {@code let} leaves where it stands. */
  private static boolean isEmptyBlock(Stmt stmt) {
    return stmt instanceof Stmt.Block block && block.statements().isEmpty();
  }
}
