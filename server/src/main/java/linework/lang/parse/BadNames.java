package linework.lang.parse;

import static linework.lang.parse.Wording.quote;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import linework.source.Code;
import linework.source.Diagnostic;
import linework.source.Edit;
import linework.source.Source;
import linework.source.Span;

/** Words that are used as names, but cannot be. Each is reported once, and mended everywhere. */
final class BadNames {
  private static final String CHOOSE = "choose another name";
  private static final String SPELL =
      "a name starts with a letter from a to z, in either case, and goes on with those letters, digits and `_`";

  private BadNames() {}

  static Diagnostic keyword(Word word) {
    Diagnostic error =
        Diagnostic.of(
            Code.SYNTAX, word.span(), quote(word.text()) + " is a keyword, so it cannot be a name");
    return withRename(error.withHelp(CHOOSE), word.text() + "1");
  }

  static Diagnostic misspelt(Span span, String name, Lexicon lexicon) {
    Diagnostic error =
        Diagnostic.of(Code.SYNTAX, span, quote(name) + " cannot be a name").withHelp(SPELL);
    String plain =
        Normalizer.normalize(name, Normalizer.Form.NFKD)
            .replace("ß", "ss")
            .replaceAll("^_+|\\p{M}", "");
    return lexicon.typesIn(plain).equals(List.of(lexicon.type("NAME")))
        ? withRename(error, plain)
        : error;
  }

  /** The errors without the later ones about each name, whose edits go into the first one's fix. */
  static List<Diagnostic> joined(Source source, List<Diagnostic> errors) {
    // By the name itself, because a message shortens a long one.
    Map<String, List<Edit>> edits = new HashMap<>();
    List<Diagnostic> kept = new ArrayList<>();
    for (Diagnostic error : errors) {
      if (!isAboutName(error)) {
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
            isAboutName(error)
                ? withEdits(error, edits.getOrDefault(source.text(error.span()), List.of()))
                : error);
    return kept;
  }

  private static boolean isAboutName(Diagnostic error) {
    return error.help().equals(CHOOSE) || error.help().equals(SPELL);
  }

  private static Diagnostic withRename(Diagnostic error, String name) {
    return error.withFix("Rename to " + quote(name), new Edit(error.span(), name));
  }

  private static Diagnostic withEdits(Diagnostic error, List<Edit> edits) {
    return error.fixes().isEmpty()
        ? error
        : Diagnostic.of(error.code(), error.span(), error.message())
            .withHelp(error.help())
            .withFix(error.fixes().get(0).title(), edits.toArray(Edit[]::new));
  }
}
