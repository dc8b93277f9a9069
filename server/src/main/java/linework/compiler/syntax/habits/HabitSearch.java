package linework.compiler.syntax.habits;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import linework.base.collections.Sorted;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Source;
import linework.base.source.Span;
import linework.compiler.model.Token;
import linework.compiler.syntax.habits.TokenPattern.Range;
import linework.compiler.syntax.scan.ParserToken;
import org.jspecify.annotations.Nullable;

/** Looks for the habits that may have caused the errors of one text. */
public final class HabitSearch {
  /** How many tokens before an error a habit may start. */
  private static final int LOOK_BACK = 50;

  /** No more errors than this are shown, so no more are worth a search. */
  private static final int MOST_SEARCHES = 100;

  private final String language;
  private final Source source;
  private final List<ParserToken> scanned;
  private final Set<String> doubted = new HashSet<>();
  private @Nullable DefinedNames defined;

  public HabitSearch(String language, Source source, List<ParserToken> scanned) {
    this.language = language;
    this.source = source;
    this.scanned = scanned;
  }

  public HabitTable table() {
    return HabitTable.of(language);
  }

  /**
   * The habits that hold the token at the index, or end just before it. Those that start first come
   * first, so that {@code for (…; i++)} is about {@code for}; and then the table's order counts.
   */
  public List<HabitMatch> around(List<ParserToken> tokens, int index, Code code) {
    TokenReader reader = new TokenReader(tokens, table(), defined());
    List<HabitMatch> matches = new ArrayList<>();
    int first = Math.max(0, index - LOOK_BACK);
    Set<String> stems = new HashSet<>();
    for (int i = first; i < Math.min(tokens.size(), index + TokenReader.LONGEST_LINE); i++) {
      stems.add(TokenPattern.stem(tokens.get(i).text()));
    }
    for (Habit habit : table().habits()) {
      if (!habit.explains(code) || !habit.pattern().mayMatch(stems)) {
        continue;
      }
      for (int at = first; at <= index; at++) {
        TokenPattern.Found found = habit.pattern().matchAt(reader, at);
        // After a point stands a member, such as the `size` of `p.size()`, and no name of its own.
        if (found != null
            && found.whole().to() >= index
            && !reader.isAny(at - 1, ".")
            && isAsWritten(reader, found.marked())) {
          matches.add(new HabitMatch(habit, found, reader, source, doubted));
        }
      }
    }
    matches.sort(Comparator.comparingInt(match -> match.marked().from()));
    return matches;
  }

  /** Notes that the habit has no fix, so that what it defines is not known. */
  public void doubtNamesOf(HabitMatch match) {
    doubted.addAll(match.names());
  }

  private static boolean isAsWritten(TokenReader reader, Range range) {
    return IntStream.range(range.from(), range.to()).noneMatch(i -> reader.token(i).isMissing());
  }

  /**
   * The checker's diagnostics, with one error for each habit in place of all that it caused. Much
   * foreign code parses: {@code left(90)} is a call, and in Firefly {@code repeat 4} is two values.
   */
  public List<Diagnostic> explain(List<Diagnostic> diagnostics) {
    List<Diagnostic> errors = new ArrayList<>();
    List<Diagnostic> others = new ArrayList<>(diagnostics);
    List<Diagnostic> suspects =
        diagnostics.stream()
            .filter(Diagnostic::isError)
            .sorted(Comparator.comparingInt(error -> error.span().start()))
            .limit(MOST_SEARCHES)
            .toList();
    for (Diagnostic error : suspects) {
      HabitMatch habit = others.contains(error) ? causeOf(error).orElse(null) : null;
      if (habit == null) {
        continue;
      }
      if (!habit.followsEarlier()) {
        RepeatedHabits.add(errors, habit.explain(error), habit.isOncePerFile(), source);
      }
      if (habit.replacement().isEmpty()) {
        doubtNamesOf(habit);
      }
      others.removeIf(other -> followsFrom(habit, error.code(), other));
    }
    others.addAll(errors);
    return others;
  }

  private Optional<HabitMatch> causeOf(Diagnostic error) {
    int index = Sorted.firstWhere(scanned, token -> token.end() > error.span().start());
    if (index == scanned.size() || scanned.get(index).start() != error.span().start()) {
      return Optional.empty();
    }
    if (error.code() == Code.SYNTAX && scanned.get(index).is(Token.Kind.STRING)) {
      // The error is about what the string holds, and no pattern looks there.
      return Optional.empty();
    }
    boolean isUnknown = error.code() == Code.UNKNOWN_NAME;
    if (isUnknown && misspellsOwnName(error, scanned.get(index + 1).is("("))) {
      return Optional.empty();
    }
    return around(scanned, index, error.code()).stream()
        .filter(match -> isUnknown ? match.marked().from() == index : index < match.whole().to())
        .findFirst();
  }

  /** A program that defines {@code lift} and calls {@code left} has more likely made a slip. */
  private boolean misspellsOwnName(Diagnostic error, boolean isCalled) {
    return error.fixes().stream()
        .flatMap(fix -> fix.edits().stream())
        .anyMatch(edit -> !edit.text().equals("main") && defined().has(edit.text(), isCalled));
  }

  /** Foreign syntax may hold a definition, so its names are not unknown, or unused, elsewhere. */
  private boolean followsFrom(HabitMatch habit, Code code, Diagnostic other) {
    Span span = habit.span(habit.whole());
    if (span.start() <= other.span().start() && other.span().start() < span.end()) {
      return true;
    }
    boolean aboutAName =
        other.code() == Code.UNUSED || (other.code() == Code.UNKNOWN_NAME && code == Code.SYNTAX);
    return aboutAName
        && scanned.subList(habit.whole().from(), habit.whole().to()).stream()
            .anyMatch(token -> token.text().replace("\"", "").equals(source.text(other.span())));
  }

  private DefinedNames defined() {
    if (defined == null) {
      defined = new DefinedNames(scanned);
    }
    return defined;
  }
}
