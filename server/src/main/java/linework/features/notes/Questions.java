package linework.features.notes;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import linework.base.source.Note;
import linework.base.source.Span;
import linework.compiler.Analysis;
import linework.run.replay.values.RunRecord;

/** Asks every question about a program. */
public final class Questions {
  /** More would bury the first, and often follow from it. */
  private static final int MOST = 3;

  /** Where two kinds point at the same code, the earlier kind is shown. */
  private static final List<Question> ALL =
      List.of(
          new SharedGlobal(),
          new SetBack(),
          new SpentCounter(),
          new LostRemainder(),
          new Radians(),
          new DarkColors(),
          new LiftedPen(),
          new UnmatchedPush(),
          new UnusedLine(),
          new DeclaredAnew(),
          new SwappedArguments(),
          new UnescapedDot(),
          new SlashForBackslash(),
          new SilentSymbols());

  private Questions() {}

  /** The notes about a text that has no errors, in the order of the text. Needs a deep stack. */
  public static List<Note> notesAbout(Analysis analysis, RunRecord run) {
    Evidence evidence = new Evidence(analysis.model(), run);
    Set<Span> noted = new HashSet<>();
    return ALL.stream()
        .flatMap(question -> question.ask(evidence))
        .filter(note -> !hasWarning(analysis, note.span()) && noted.add(note.span()))
        .limit(MOST)
        .sorted(Comparator.comparingInt(note -> note.span().start()))
        .toList();
  }

  private static boolean hasWarning(Analysis analysis, Span span) {
    return analysis.all().stream().anyMatch(warning -> warning.span().overlaps(span));
  }
}
