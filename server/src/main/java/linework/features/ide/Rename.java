package linework.features.ide;

import static java.util.stream.Collectors.toSet;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.base.source.Source;
import linework.base.source.Span;
import linework.compiler.model.Checked;
import linework.compiler.model.Model;
import linework.compiler.model.Reference;
import linework.compiler.model.Symbol;
import linework.compiler.model.Token;

/**
 * Gives a symbol another name. No language's rules of scope are repeated here: the renamed text is
 * checked again, and every name in it must mean what it meant before.
 */
public final class Rename {
  private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_]*");

  private final Checked before;
  private final Symbol symbol;
  private final String newName;
  private final List<Span> places;
  private final int[] starts;

  /** The name at the cursor, if it is one that can be changed. */
  public static Reference target(Model model, int offset) throws RenameException {
    Reference reference =
        new Caret(model, offset)
            .reference()
            .orElseThrow(() -> new RenameException("There is no declared name here to rename."));
    String name = reference.symbol().name();
    if (reference.symbol().origin() != Symbol.Origin.PROGRAM) {
      throw new RenameException("`" + name + "` comes with the language, so it cannot be renamed.");
    }
    if (!NAME.matcher(name).matches()) {
      throw new RenameException(
          "`" + name + "` is named by its position, so it cannot be renamed.");
    }
    return reference;
  }

  /** The edits that rename the symbol at the cursor. */
  public static List<Edit> at(
      Checked file, int offset, String newName, Function<Source, Checked> checker)
      throws RenameException {
    Rename rename = new Rename(file, target(file.model(), offset).symbol(), newName);
    rename.requireValidName();
    rename.requireEveryUseKnown();
    List<Edit> edits = rename.places.stream().map(place -> new Edit(place, newName)).toList();
    Checked after = checker.apply(new Source(Edit.apply(file.model().source().text(), edits)));
    // A clash of names also causes type errors. Report the clash, so leave those to the end.
    rename.requireNoNewError(
        after, code -> code != Code.TYPE_MISMATCH && code != Code.ARGUMENT_COUNT);
    rename.requireSameMeanings(after.model());
    rename.requireNoNewError(after, code -> true);
    return edits;
  }

  private Rename(Checked before, Symbol symbol, String newName) {
    this.before = before;
    this.symbol = symbol;
    this.newName = newName;
    places =
        References.to(before.model(), symbol).stream().map(Reference::span).distinct().toList();
    starts = places.stream().mapToInt(Span::start).toArray();
  }

  private void requireValidName() throws RenameException {
    if (!NAME.matcher(newName).matches()) {
      throw new RenameException(
          "A name starts with a letter from A to Z, and goes on with letters, digits and `_`.");
    }
    if (before.model().vocabulary().keywords().stream()
        .anyMatch(keyword -> keyword.word().equals(newName))) {
      throw new RenameException("`" + newName + "` is a keyword, so it cannot be a name.");
    }
  }

  /** Text that does not parse may hold a use that nothing knows of, which would be left behind. */
  private void requireEveryUseKnown() throws RenameException {
    if (before.diagnostics().stream().noneMatch(diagnostic -> diagnostic.code() == Code.SYNTAX)) {
      return;
    }
    Set<Span> known = new HashSet<>();
    before.model().references().forEach(reference -> known.add(reference.span()));
    before.diagnostics().stream()
        .filter(d -> d.code() == Code.UNKNOWN_NAME)
        .forEach(d -> known.add(d.span()));
    for (Token token : before.model().tokens()) {
      if (token.is(symbol.name()) && !known.contains(token.span())) {
        throw new RenameException(
            "It is not clear what `"
                + symbol.name()
                + "` means on line "
                + line(token.span())
                + ". Fix the syntax error first.");
      }
    }
  }

  private void requireNoNewError(Checked after, Predicate<Code> among) throws RenameException {
    record Fault(Code code, int start) {}
    Set<Fault> old =
        before.diagnostics().stream()
            .map(d -> new Fault(d.code(), moved(d.span().start())))
            .collect(toSet());
    for (Diagnostic found : after.diagnostics()) {
      if (found.isError()
          && among.test(found.code())
          && !old.contains(new Fault(found.code(), found.span().start()))) {
        throw refusal("would cause an error: " + found.message());
      }
    }
  }

  private void requireSameMeanings(Model after) throws RenameException {
    Map<Integer, Symbol> meanings = new HashMap<>();
    after
        .references()
        .forEach(reference -> meanings.put(reference.span().start(), reference.symbol()));
    for (Reference reference : before.model().references()) {
      Symbol was = reference.symbol();
      Symbol is = meanings.get(moved(reference.span().start()));
      if (is == null
          || is.origin() != was.origin()
          || (was.origin() == Symbol.Origin.PROGRAM
              && is.site().name().start() != moved(was.site().name().start()))) {
        throw refusal(
            "would mix it up with another `" + newName + "`, on line " + line(reference.span()));
      }
    }
  }

  /** Where an offset of the old text lies in the new. */
  private int moved(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    int placesBefore = found >= 0 ? found : -found - 1;
    return offset + placesBefore * (newName.length() - symbol.name().length());
  }

  private int line(Span span) {
    return before.model().source().lineNumber(span.start());
  }

  private RenameException refusal(String consequence) {
    return new RenameException(
        "Renaming `" + symbol.name() + "` to `" + newName + "` " + consequence + ".");
  }
}
