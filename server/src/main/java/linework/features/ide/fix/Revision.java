package linework.features.ide.fix;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.base.source.Span;
import linework.compiler.model.Call;
import linework.compiler.model.Checked;
import linework.compiler.model.Model;
import linework.compiler.model.Reference;
import linework.compiler.model.Symbol;

/** A file before and after some edits, and what they did to its faults and its meaning. */
record Revision(Checked before, List<Edit> edits, Checked after) {
  Revision {
    edits = edits.stream().sorted(Comparator.comparingInt(edit -> edit.span().start())).toList();
  }

  boolean stillHas(Diagnostic old) {
    return after.diagnostics().stream()
        .anyMatch(
            found ->
                isAtSamePlace(old, found)
                    && found.message().equals(old.message())
                    && count(after, old) >= count(before, old));
  }

  /** The errors that were not there before, apart from those that the edits were to end. */
  List<Diagnostic> newErrors(List<Diagnostic> ended) {
    List<Diagnostic> old = new ArrayList<>(before.diagnostics());
    for (Diagnostic gone : ended) {
      old.removeIf(known -> known.span().equals(gone.span()) && known.code() == gone.code());
    }
    // Code that was edited keeps its place, and code that was moved keeps its message.
    List<Diagnostic> added = new ArrayList<>(after.diagnostics());
    pairOff(old, added, this::isAtSamePlace);
    pairOff(old, added, (known, found) -> known.message().equals(found.message()));
    return added.stream().filter(found -> found.isError() && found.code() != Code.LIMIT).toList();
  }

  private static void pairOff(
      List<Diagnostic> old, List<Diagnostic> added, BiPredicate<Diagnostic, Diagnostic> same) {
    for (Diagnostic found : List.copyOf(added)) {
      old.stream()
          .filter(known -> same.test(known, found))
          .findFirst()
          .ifPresent(
              known -> {
                old.remove(known);
                added.remove(found);
              });
    }
  }

  /** Whether an error is about code that the edits wrote. A count is about its whole call. */
  boolean wrote(Diagnostic error) {
    Span blamed = error.code() == Code.ARGUMENT_COUNT ? callAround(error.span()) : error.span();
    int shift = 0;
    for (Edit edit : edits) {
      int start = edit.span().start() + shift;
      Span written = new Span(start, start + edit.text().length());
      boolean onlyIndents = edit.span().isEmpty() && edit.text().isBlank();
      if (written.overlaps(blamed) && !onlyIndents) {
        return true;
      }
      shift += edit.text().length() - edit.span().length();
    }
    return false;
  }

  /** Whether a name that was left alone, like its declaration, now means something else. */
  boolean capturesName() {
    Map<Integer, Symbol> meanings = new HashMap<>();
    after.model().references().forEach(use -> meanings.put(use.span().start(), use.symbol()));
    for (Reference use : before.model().references()) {
      Symbol.Site was = use.symbol().site();
      if (use.symbol().origin() == Symbol.Origin.PROGRAM
          && !touches(use.span())
          && !touches(was.whole())) {
        Symbol is = meanings.get(moved(use.span().start()));
        if (is != null && is.site().name().start() != moved(was.name().start())) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether a call within the spans is now written more often, as in {@code m[f()] + m[f()]}. */
  boolean repeatsCall(List<Span> within) {
    Map<String, Long> was = callCounts(before.model());
    Map<String, Long> is = callCounts(after.model());
    return before.model().calls().stream()
        .filter(call -> within.stream().anyMatch(span -> span.contains(call.inside())))
        .map(call -> text(before.model(), call))
        .anyMatch(call -> is.getOrDefault(call, 0L) > was.getOrDefault(call, 0L));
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
    return edits.stream().anyMatch(edit -> edit.span().overlaps(old));
  }

  private boolean isAtSamePlace(Diagnostic old, Diagnostic found) {
    // Text that is inserted at its very start may come before it or after it.
    int start = old.span().start();
    return old.code() == found.code()
        && (moved(start) == found.span().start() || moved(start - 1) + 1 == found.span().start());
  }

  /** Where an offset of the old text lies in the new. */
  private int moved(int offset) {
    int moved = offset;
    for (Edit edit : edits) {
      if (edit.span().end() <= offset) {
        moved += edit.text().length() - edit.span().length();
      }
    }
    return moved;
  }

  private static long count(Checked file, Diagnostic like) {
    return file.diagnostics().stream().filter(d -> d.message().equals(like.message())).count();
  }

  private static Map<String, Long> callCounts(Model model) {
    return model.calls().stream()
        .collect(Collectors.groupingBy(call -> text(model, call), Collectors.counting()));
  }

  private static String text(Model model, Call call) {
    return call.callee().name() + "(" + model.source().text(call.inside());
  }
}
