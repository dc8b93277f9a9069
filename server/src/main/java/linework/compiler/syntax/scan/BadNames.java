package linework.compiler.syntax.scan;

import static linework.compiler.syntax.scan.Wording.quote;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.base.source.Fix;
import linework.base.source.Source;
import linework.base.source.Span;

/**
 * Names that cannot be, such as {@code größe} or the keyword {@code on}. Each gets one error, whose
 * fix renames it everywhere.
 */
public final class BadNames {
  private static final String SPELL =
      "a name starts with a letter from a to z, in either case, and goes on with those letters, digits and `_`";

  /** The errors that were made here. */
  private final Set<Diagnostic> aboutNames = Collections.newSetFromMap(new IdentityHashMap<>());

  public Diagnostic keyword(ParserToken token) {
    Diagnostic error =
        Diagnostic.of(
            Code.SYNTAX,
            token.span(),
            quote(token.text()) + " is a keyword, so it cannot be a name");
    return remember(withRename(error.withHelp("choose another name"), token.text() + "1"));
  }

  Diagnostic misspelt(Span span, String name, TokenTypes tokenTypes) {
    Diagnostic error =
        Diagnostic.of(Code.SYNTAX, span, quote(name) + " cannot be a name").withHelp(SPELL);
    String plain =
        Normalizer.normalize(name, Normalizer.Form.NFKD)
            .replace("ß", "ss")
            .replaceAll("^_+|\\p{M}", "");
    boolean valid = tokenTypes.typesIn(plain).equals(List.of(tokenTypes.type("NAME")));
    return remember(valid ? withRename(error, plain) : error);
  }

  /**
   * Keeps only the first error about each name, and adds the edits of the later ones to its fix.
   */
  public List<Diagnostic> joined(Source source, List<Diagnostic> errors) {
    // By the name itself, because a message shortens a long one.
    Map<String, List<Edit>> edits = new HashMap<>();
    List<Diagnostic> kept = new ArrayList<>();
    for (Diagnostic error : errors) {
      if (!aboutNames.contains(error)) {
        kept.add(error);
        continue;
      }
      String name = source.text(error.span());
      if (!edits.containsKey(name)) {
        kept.add(error);
      }
      List<Edit> all = edits.computeIfAbsent(name, unused -> new ArrayList<>());
      error.fixes().forEach(fix -> all.addAll(fix.edits()));
    }
    kept.replaceAll(
        error ->
            aboutNames.contains(error)
                ? withEdits(error, edits.getOrDefault(source.text(error.span()), List.of()))
                : error);
    return List.copyOf(kept);
  }

  private Diagnostic remember(Diagnostic error) {
    aboutNames.add(error);
    return error;
  }

  private static Diagnostic withRename(Diagnostic error, String name) {
    return error.withFix("Rename to " + quote(name), new Edit(error.span(), name));
  }

  private static Diagnostic withEdits(Diagnostic error, List<Edit> edits) {
    return error.fixes().isEmpty()
        ? error
        : error.withFixes(List.of(new Fix(error.fixes().get(0).title(), List.copyOf(edits))));
  }
}
