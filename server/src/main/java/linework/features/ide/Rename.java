package linework.features.ide;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import linework.base.command.Refusal;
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
import linework.features.ide.fix.Revision;

/**
 * Gives a symbol another name. No language's rules of scope are repeated here: the renamed text is
 * checked again, and every name in it must mean what it meant before.
 */
public final class Rename {
  private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_]*");

  private Rename() {}

  /** The name at the cursor, if it is one that can be changed. */
  public static Reference target(Model model, int offset) {
    Reference reference =
        new Caret(model, offset)
            .reference()
            .orElseThrow(() -> Refusal.because("There is no declared name here to rename."));
    String name = reference.symbol().name();
    if (reference.symbol().origin() != Symbol.Origin.PROGRAM) {
      throw Refusal.because("`" + name + "` comes with the language, so it cannot be renamed.");
    }
    if (!NAME.matcher(name).matches()) {
      throw Refusal.because("`" + name + "` is named by its position, so it cannot be renamed.");
    }
    return reference;
  }

  /** The edits that rename the symbol at the cursor. */
  public static List<Edit> at(
      Checked file, int offset, String newName, Function<Source, Checked> checker) {
    Source source = file.model().source();
    Symbol symbol = target(file.model(), offset).symbol();
    requireValidName(file.model(), newName);
    requireEveryUseKnown(file, symbol.name());
    List<Edit> edits =
        References.to(file.model(), symbol).stream()
            .map(use -> new Edit(use.span(), newName))
            .distinct()
            .toList();
    Revision revision =
        new Revision(file, edits, checker.apply(new Source(Edit.apply(source.text(), edits))));
    List<Diagnostic> errors = revision.newErrors(List.of());
    // A clash of names also causes type errors. Report the clash, so leave those to the end.
    Optional<String> harm =
        firstError(
                errors.stream()
                    .filter(
                        error ->
                            error.code() != Code.TYPE_MISMATCH
                                && error.code() != Code.ARGUMENT_COUNT))
            .or(
                () ->
                    revision
                        .changedMeanings()
                        .findFirst()
                        .map(
                            use ->
                                "would mix it up with another `%s`, on line %s"
                                    .formatted(newName, source.lineNumber(use.span().start()))))
            .or(() -> firstError(errors.stream()));
    if (harm.isPresent()) {
      throw Refusal.because(
          "Renaming `" + symbol.name() + "` to `" + newName + "` " + harm.get() + ".");
    }
    return edits;
  }

  private static Optional<String> firstError(Stream<Diagnostic> errors) {
    return errors.findFirst().map(error -> "would cause an error: " + error.message());
  }

  private static void requireValidName(Model model, String newName) {
    if (!NAME.matcher(newName).matches()) {
      throw Refusal.because(
          "A name starts with a letter from A to Z, and goes on with letters, digits and `_`.");
    }
    if (model.vocabulary().keywords().stream()
        .anyMatch(keyword -> keyword.word().equals(newName))) {
      throw Refusal.because("`" + newName + "` is a keyword, so it cannot be a name.");
    }
  }

  /** Text that does not parse may hold a use that nothing knows of, which would be left behind. */
  private static void requireEveryUseKnown(Checked file, String name) {
    if (file.diagnostics().stream().noneMatch(diagnostic -> diagnostic.code() == Code.SYNTAX)) {
      return;
    }
    Set<Span> known = new HashSet<>();
    file.model().references().forEach(reference -> known.add(reference.span()));
    file.diagnostics().stream()
        .filter(d -> d.code() == Code.UNKNOWN_NAME)
        .forEach(d -> known.add(d.span()));
    for (Token token : file.model().tokens()) {
      if (token.is(name) && !known.contains(token.span())) {
        throw Refusal.because(
            "It is not clear what `%s` means on line %s. Fix the syntax error first."
                .formatted(name, file.model().source().lineNumber(token.span().start())));
      }
    }
  }
}
