package linework.compiler.syntax.recovery;

import static linework.compiler.syntax.scan.Wording.quote;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import linework.base.collections.Sorted;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.base.source.Fix;
import linework.base.source.Phrases;
import linework.base.threads.Cancellation;
import linework.compiler.EditDistance;
import linework.compiler.model.Token.Kind;
import linework.compiler.syntax.scan.KnownNames;
import linework.compiler.syntax.scan.ParserToken;

/**
 * Recognises a name that was meant as a keyword, such as {@code whlie} or {@code While}: the
 * program does not define it, and the grammar reads on with the keyword in its place.
 */
record MisspeltKeywords(TokenBuffer buffer, KnownNames names) {
  /**
   * How many tokens before an error are searched. A misspelt {@code if} shows at its {@code else}.
   */
  private static final int REACH = 1_000;

  /** The nearest misspelt keyword that accounts for the token that does not fit. */
  Optional<Diagnosis> find() {
    int error = buffer.errorIndex();
    for (int at = error; at >= Math.max(0, error - REACH); at--) {
      List<ParserToken> meant = meant(at, error + 1);
      if (!meant.isEmpty()) {
        return Optional.of(
            new Diagnosis(error(at, meant), new Repair(at, at + 1, meant.subList(0, 1))));
      }
    }
    return Optional.empty();
  }

  /**
   * The checker's diagnostics, with the misspelt keyword in place of a syntax error on its line, or
   * offered for an unknown name. Many such lines parse: in Firefly {@code 1 of v} is three values,
   * and elsewhere {@code Return(0);} is a call.
   */
  List<Diagnostic> explain(List<Diagnostic> diagnostics) {
    buffer.readOn();
    List<Diagnostic> explained = new ArrayList<>();
    BitSet misspelt = new BitSet();
    for (Diagnostic error : diagnostics) {
      Cancellation.check();
      explained.add(explain(error, misspelt));
    }
    explained.removeIf(error -> missesReturn(error, misspelt));
    return explained;
  }

  /** Notes the index of the misspelt keyword, if there is one. */
  private Diagnostic explain(Diagnostic error, BitSet misspelt) {
    int index = indexOf(error);
    boolean isName = error.code() == Code.UNKNOWN_NAME;
    if (index >= Math.min(buffer.errorIndex(), buffer.last())
        || !(isName || error.code() == Code.SYNTAX)) {
      return error;
    }
    int end = Math.min(buffer.nextLine(index), buffer.errorIndex());
    for (int at = isName ? index : buffer.lineStart(index); at < (isName ? index + 1 : end); at++) {
      List<ParserToken> meant = meant(at, end - 1);
      if (!meant.isEmpty()) {
        misspelt.set(at);
        Diagnostic slip = error(at, meant);
        return isName
            ? error
                .withHelp(slip.help())
                .withFixes(Stream.concat(slip.fixes().stream(), error.fixes().stream()).toList())
            : slip;
      }
    }
    return error;
  }

  /**
   * Whether the error is a missing return, in a function where a misspelling starts a statement.
   */
  private boolean missesReturn(Diagnostic error, BitSet misspelt) {
    if (error.code() != Code.MISSING_RETURN && error.code() != Code.IMPLICIT_RETURN) {
      return false;
    }
    for (int i = indexOf(error) + 1;
        i < buffer.errorIndex() && !buffer.before(i).isOutsideFunctions();
        i++) {
      if (misspelt.get(i) && buffer.before(i).isBetweenStatements()) {
        return true;
      }
    }
    return false;
  }

  private int indexOf(Diagnostic error) {
    return Sorted.firstWhere(
        buffer.tokens(0, buffer.last()), token -> token.end() > error.span().start());
  }

  /** The keywords that the token may stand for, the likeliest first, if reading gets that far. */
  private List<ParserToken> meant(int at, int last) {
    ParserToken written = buffer.token(at);
    if (!written.is(Kind.NAME) || written.isMissing()) {
      return List.of();
    }
    String name = written.text();
    List<ParserToken> keywords = new ArrayList<>();
    for (int type : buffer.before(at).expected()) {
      if (buffer.tokenTypes().kind(type) == Kind.KEYWORD) {
        ParserToken keyword = buffer.tokenTypes().readAs(type, written);
        if (isSlipFor(name, keyword.text()) && readsOn(keyword, at, last)) {
          keywords.add(keyword);
        }
      }
    }
    keywords.sort(
        Comparator.comparing(
            keyword -> !keyword.text().regionMatches(true, 0, name, 0, name.length())));
    return !keywords.isEmpty() && keywords.get(0).text().equalsIgnoreCase(name)
        ? keywords.subList(0, 1)
        : keywords;
  }

  private boolean isSlipFor(String name, String keyword) {
    return name.equalsIgnoreCase(keyword)
        // Most words of two letters are one slip away from some keyword.
        || ((name.length() > 2
                || (name.length() == 2
                    && keyword.contains(name.substring(0, 1).toLowerCase(Locale.ROOT))))
            && Math.abs(name.length() - keyword.length()) <= 1
            && !names.isDefined(name)
            && EditDistance.between(name, keyword) <= 1);
  }

  private boolean readsOn(ParserToken keyword, int at, int last) {
    ParseState state = buffer.before(at).then(keyword.type());
    return state != null
        && state.then(buffer.tokens(at + 1, Math.min(last, buffer.last()) + 1)) != null;
  }

  private Diagnostic error(int at, List<ParserToken> meant) {
    ParserToken written = buffer.token(at);
    String words = Phrases.either(meant.stream().map(keyword -> quote(keyword.text())).toList());
    boolean onlyCase = meant.get(0).text().equalsIgnoreCase(written.text());
    return Diagnostic.of(
            Code.SYNTAX,
            written.span(),
            "expected " + words + " here, but found " + quote(written.text()))
        .withHelp(
            (onlyCase ? "capital and small letters differ; " : "") + "did you mean " + words + "?")
        .withFixes(
            meant.stream()
                .map(
                    keyword ->
                        new Fix(
                            "Replace with " + quote(keyword.text()),
                            List.of(new Edit(written.span(), keyword.text())),
                            onlyCase && !names.isDefined(written.text())))
                .toList());
  }
}
