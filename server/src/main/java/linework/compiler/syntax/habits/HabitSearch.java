package linework.compiler.syntax.habits;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import linework.base.collections.LazyList;
import linework.base.collections.Sorted;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.base.source.Source;
import linework.base.source.Span;
import linework.base.threads.Cancellation;
import linework.compiler.model.Token;
import linework.compiler.syntax.habits.TokenPattern.Range;
import linework.compiler.syntax.scan.KnownNames;
import linework.compiler.syntax.scan.ParseAbort;
import linework.compiler.syntax.scan.ParserToken;
import linework.compiler.syntax.scan.TokenRoles;

/** Looks for the habits that may have caused the errors of one text. */
public final class HabitSearch {
  /** How many tokens before an error a habit may start. */
  private static final int LOOK_BACK = 50;

  private final HabitTable table;
  private final Source source;
  private final List<ParserToken> scanned;
  private final TokenRoles roles;
  private final KnownNames names;
  private final Set<String> doubted = new HashSet<>();

  public HabitSearch(
      HabitTable table,
      Source source,
      List<ParserToken> scanned,
      TokenRoles roles,
      KnownNames names) {
    this.table = table;
    this.source = source;
    this.scanned = scanned;
    this.roles = roles;
    this.names = names;
  }

  public HabitTable table() {
    return table;
  }

  /**
   * The habits that hold the token at the index, or end just before it. Those that start first come
   * first, so that {@code for (…; i++)} is about {@code for}; and then the table's order counts.
   */
  public List<HabitMatch> around(List<ParserToken> tokens, int index, Code code) {
    int first = Math.max(0, index - LOOK_BACK);
    int end = Math.min(tokens.size(), index + TokenReader.LONGEST_LINE);
    // A token is made each time that it is read, and every pattern reads these.
    List<ParserToken> near = List.copyOf(tokens.subList(first, end));
    List<ParserToken> cached =
        new LazyList<>(
            tokens.size(), i -> first <= i && i < end ? near.get(i - first) : tokens.get(i));
    TokenReader reader = new TokenReader(cached, table, roles, names);
    Set<String> stems = new HashSet<>();
    near.forEach(token -> stems.add(TokenPattern.stem(token.text())));
    List<HabitMatch> matches = new ArrayList<>();
    for (Habit habit : table.habits()) {
      if (!habit.explains().contains(code) || !habit.pattern().mayMatch(stems)) {
        continue;
      }
      for (int at = first; at <= index; at++) {
        TokenPattern.Found found = habit.pattern().matchAt(reader, at);
        // After a point stands a member, such as the `size` of `p.size()`, and no name of its own.
        if (found != null
            && found.whole().to() >= index
            && !reader.isAny(at - 1, ".")
            && isAsWritten(reader, found.marked())) {
          int marked = found.marked().from();
          boolean followsEarlier =
              doubted.contains(reader.token(marked).text()) && reader.isAny(marked + 1, "[", ".");
          matches.add(new HabitMatch(habit, found, reader, source, followsEarlier));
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
    Effects effects = new Effects();
    List<Diagnostic> suspects =
        diagnostics.stream()
            .filter(Diagnostic::isError)
            .sorted(Comparator.comparingInt(error -> error.span().start()))
            .limit(ParseAbort.MAX_ERRORS)
            .toList();
    for (Diagnostic error : suspects) {
      Cancellation.check();
      HabitMatch habit = effects.include(error) ? null : causeOf(error).orElse(null);
      if (habit == null) {
        continue;
      }
      if (!habit.followsEarlier()) {
        RepeatedHabits.add(errors, habit.explain(error), habit.habit().oncePerFile(), source);
      }
      if (habit.replacement().isEmpty()) {
        doubtNamesOf(habit);
      }
      effects.add(habit, error.code());
    }
    return Stream.concat(
            diagnostics.stream()
                .filter(other -> !effects.include(other))
                .map(effects::withSoundFixes),
            errors.stream())
        .toList();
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

    return around(scanned, index, error.code()).stream()
        .filter(match -> isUnknown ? match.marked().from() == index : index < match.whole().to())
        .findFirst()
        .filter(match -> !isUnknown || !misspellsOwnName(index));
  }

  /** A program that defines {@code lift} and calls {@code left} has more likely made a slip. */
  private boolean misspellsOwnName(int index) {
    return names.definesOneLike(scanned.get(index).text(), scanned.get(index + 1).is("("));
  }

  /** What the habits found so far may have caused. */
  private final class Effects {
    private final BitSet text = new BitSet();

    /** Foreign syntax may use or define a name, which is then not unused or unknown elsewhere. */
    private final Set<String> used = new HashSet<>();

    private final Set<String> defined = new HashSet<>();

    void add(HabitMatch habit, Code code) {
      Span span = habit.span(habit.whole());
      text.set(span.start(), span.end());
      for (ParserToken token : scanned.subList(habit.whole().from(), habit.whole().to())) {
        String name = token.text().replace("\"", "");
        used.add(name);
        if (code == Code.SYNTAX) {
          defined.add(name);
        }
      }
    }

    /** Drops each fix that edits a habit, since the checker has misread that code. */
    Diagnostic withSoundFixes(Diagnostic other) {
      return other.withFixes(
          other.fixes().stream()
              .filter(fix -> fix.edits().stream().noneMatch(this::startsInHabit))
              .toList());
    }

    private boolean startsInHabit(Edit edit) {
      return !edit.span().isEmpty() && text.get(edit.span().start());
    }

    boolean include(Diagnostic other) {
      return text.get(other.span().start())
          || (other.code() == Code.UNUSED && used.contains(source.text(other.span())))
          || (other.code() == Code.UNKNOWN_NAME && defined.contains(source.text(other.span())));
    }
  }
}
