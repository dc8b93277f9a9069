package linework.features.ide.fix;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import linework.base.collections.LazyList;
import linework.base.collections.Sorted;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.base.source.Proviso;
import linework.base.source.Span;
import linework.compiler.model.Call;
import linework.compiler.model.Checked;
import linework.compiler.model.Model;
import linework.compiler.model.Reference;
import linework.compiler.model.Symbol;
import org.jspecify.annotations.Nullable;

/** A file before and after some edits, and what they did to its faults and its meaning. */
public final class Revision {
  private record Place(Code code, int start) {}

  /** The errors that code keeps when an edit {@linkplain Proviso#ONLY_SYNTAX only rewrites it}. */
  private static final Set<Code> OLD_FAULTS =
      Set.of(Code.SYNTAX, Code.MISPLACED, Code.TYPE_MISMATCH, Code.UNKNOWN_NAME);

  private final Checked before;
  private final Checked after;
  private final List<Edit> edits;

  /** How much longer the edits before each one make the text; the last is for them all. */
  private final int[] shifts;

  public Revision(Checked before, List<Edit> edits, Checked after) {
    this.before = before;
    this.after = after;
    this.edits = Edit.inOrder(edits);
    this.shifts = new int[edits.size() + 1];
    for (int i = 0; i < edits.size(); i++) {
      Edit edit = this.edits.get(i);
      shifts[i + 1] = shifts[i] + edit.text().length() - edit.span().length();
    }
  }

  Checked before() {
    return before;
  }

  Checked after() {
    return after;
  }

  /** The edit whose text stands nearest to an offset of the new text. */
  Edit editNear(int offset) {
    List<Span> written = new LazyList<>(edits.size(), this::written);
    int next = Sorted.firstWhere(written, span -> span.end() >= offset);
    boolean previous =
        next == edits.size()
            || (next > 0 && offset - written(next - 1).end() < written(next).start() - offset);
    return edits.get(previous ? next - 1 : next);
  }

  /** The edits beside which one of the old diagnostics is still reported. */
  List<Edit> failedToEnd(List<Diagnostic> old) {
    Map<String, List<Place>> was = placesByMessage(before);
    Map<String, List<Place>> is = placesByMessage(after);
    return old.stream()
        .filter(
            known -> {
              List<Place> places = is.getOrDefault(known.message(), List.of());
              return places.size() >= was.getOrDefault(known.message(), List.of()).size()
                  && newPlaces(known).stream().anyMatch(places::contains);
            })
        .map(known -> editNear(moved(known.span().start())))
        .toList();
  }

  /** The errors that were not there before, apart from those that the edits were to end. */
  public List<Diagnostic> newErrors(List<Diagnostic> ended) {
    Set<Place> gone = ended.stream().map(Revision::place).collect(Collectors.toSet());
    // Code that was edited keeps its place, and code that was moved keeps its message.
    Map<Place, Deque<Diagnostic>> byPlace = new LinkedHashMap<>();
    for (Diagnostic found : after.diagnostics()) {
      byPlace.computeIfAbsent(place(found), unused -> new ArrayDeque<>()).add(found);
    }
    Map<String, Integer> unpaired = new HashMap<>();
    for (Diagnostic known : before.diagnostics()) {
      if (!gone.contains(place(known))) {
        newPlaces(known).stream()
            .map(byPlace::get)
            .filter(found -> found != null && !found.isEmpty())
            .findFirst()
            .ifPresentOrElse(Deque::remove, () -> unpaired.merge(known.message(), 1, Integer::sum));
      }
    }
    int known = endOfKnown();
    List<Diagnostic> added = new ArrayList<>();
    for (Diagnostic found : byPlace.values().stream().flatMap(Deque::stream).toList()) {
      boolean paired = unpaired.merge(found.message(), -1, Integer::sum) >= 0;
      if (!paired
          && found.isError()
          && found.code() != Code.LIMIT
          && found.span().start() < known) {
        added.add(found);
      }
    }
    return added;
  }

  /** Where in the new text the old one's errors stop being known, because a limit cut them off. */
  private int endOfKnown() {
    List<Diagnostic> old = before.diagnostics();
    return old.stream()
        .filter(Diagnostic::isError)
        .reduce((first, second) -> second)
        .filter(last -> last.code() == Code.LIMIT && old.size() > 1)
        .map(last -> moved(last.span().start() - 1) + 1)
        .orElse(Integer.MAX_VALUE);
  }

  /** Whether an error is about text that an edit only carried along, such as a loop's body. */
  boolean copied(Diagnostic error) {
    Edit edit = editNear(error.span().start());
    String text = after.model().source().text(error.span());
    return edit.proviso() == Proviso.ONLY_SYNTAX
        && !text.isEmpty()
        && edit.text().contains(text)
        && before.model().source().text(edit.span()).contains(text);
  }

  /** Whether an error is about code that the edits wrote. A count is about its whole call. */
  boolean wrote(Diagnostic error) {
    Span blamed = error.code() == Code.ARGUMENT_COUNT ? callAround(error.span()) : error.span();
    List<Span> written = new LazyList<>(edits.size(), this::written);
    for (int i = Sorted.firstWhere(written, span -> span.end() > blamed.start());
        i < edits.size() && written.get(i).overlaps(blamed);
        i++) {
      boolean onlyIndents = edits.get(i).span().isEmpty() && edits.get(i).text().isBlank();
      boolean wasThere =
          edits.get(i).proviso() == Proviso.ONLY_SYNTAX && OLD_FAULTS.contains(error.code());
      if (!onlyIndents && !wasThere) {
        return true;
      }
    }
    return false;
  }

  /** Whether a name that was left alone, like its declaration, now means something else. */
  boolean capturesName() {
    return changedMeanings()
        .filter(use -> use.symbol().origin() == Symbol.Origin.PROGRAM)
        .filter(use -> !touches(use.span()) && !touches(use.symbol().site().whole()))
        .anyMatch(use -> newMeaning(use) != null);
  }

  /** The names of the old text at whose new places the same declaration is no longer meant. */
  public Stream<Reference> changedMeanings() {
    return before.model().references().stream()
        .filter(use -> !isSame(use.symbol(), newMeaning(use)));
  }

  /** What the name at the reference's new place means, if anything. */
  private @Nullable Symbol newMeaning(Reference old) {
    int start = moved(old.span().start());
    List<Reference> there = after.model().referencesIn(new Span(start, start + 1));
    return there.isEmpty() ? null : there.get(there.size() - 1).symbol();
  }

  private boolean isSame(Symbol was, @Nullable Symbol is) {
    return is != null
        && is.origin() == was.origin()
        && (was.origin() != Symbol.Origin.PROGRAM
            || is.site().name().start() == moved(was.site().name().start()));
  }

  /**
   * The edits that copy a call within the spans, which then runs twice, as in {@code m[f()] +
   * m[f()]}.
   */
  List<Edit> repeatingACall(List<Span> within) {
    Map<String, Long> was = new HashMap<>(callCounts(before.model()));
    Map<String, Long> is = callCounts(after.model());
    was.entrySet().removeIf(call -> is.getOrDefault(call.getKey(), 0L) <= call.getValue());
    return before.model().calls().stream()
        .filter(call -> was.containsKey(text(before.model(), call)))
        .filter(call -> within.stream().anyMatch(span -> span.contains(call.inside())))
        .flatMap(
            call ->
                edits.stream()
                    .filter(
                        edit ->
                            edit.text().contains(call.callee().name())
                                && edit.text()
                                    .contains(before.model().source().text(call.inside()))))
        .toList();
  }

  /** The edits whose verdict is at least this bad. */
  Set<Edit> judged(MeaningCheck.Verdict least) {
    MeaningCheck meaning = new MeaningCheck(after.model());
    return IntStream.range(0, edits.size())
        .filter(i -> meaning.of(edits.get(i), written(i)).compareTo(least) >= 0)
        .mapToObj(edits::get)
        .collect(Collectors.toSet());
  }

  /** Where the text of an edit stands in the new text. */
  private Span written(int edit) {
    int start = edits.get(edit).span().start() + shifts[edit];
    return new Span(start, start + edits.get(edit).text().length());
  }

  private Span callAround(Span span) {
    return after.model().calls().stream()
        .map(
            call ->
                new Span(
                    Math.max(0, call.inside().start() - 1 - call.callee().name().length()),
                    call.inside().end() + 1))
        .filter(call -> call.contains(span))
        .min(Comparator.comparingInt(Span::length))
        .orElse(span);
  }

  private boolean touches(Span old) {
    int next = editsUpTo(old.start());
    return next < edits.size() && edits.get(next).span().overlaps(old);
  }

  /** Text that is inserted at a diagnostic's very start may come before it or after it. */
  private List<Place> newPlaces(Diagnostic old) {
    int start = old.span().start();
    return List.of(
        new Place(old.code(), moved(start)), new Place(old.code(), moved(start - 1) + 1));
  }

  /** Where an offset of the old text lies in the new. */
  private int moved(int offset) {
    return offset + shifts[editsUpTo(offset)];
  }

  /** How many edits end at or before the offset. */
  private int editsUpTo(int offset) {
    return Sorted.firstWhere(edits, edit -> edit.span().end() > offset);
  }

  private static Place place(Diagnostic diagnostic) {
    return new Place(diagnostic.code(), diagnostic.span().start());
  }

  private static Map<String, List<Place>> placesByMessage(Checked file) {
    return file.diagnostics().stream()
        .collect(
            Collectors.groupingBy(
                Diagnostic::message, Collectors.mapping(Revision::place, Collectors.toList())));
  }

  private static Map<String, Long> callCounts(Model model) {
    return model.calls().stream()
        .collect(Collectors.groupingBy(call -> text(model, call), Collectors.counting()));
  }

  private static String text(Model model, Call call) {
    return call.callee().name() + "(" + model.source().text(call.inside());
  }
}
