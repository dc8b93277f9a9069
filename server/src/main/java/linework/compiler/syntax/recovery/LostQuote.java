package linework.compiler.syntax.recovery;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.base.source.Span;
import linework.compiler.model.Token.Kind;
import linework.compiler.syntax.scan.ParserToken;

/**
 * Finds where a line has lost a quote. The scanner pairs quotes from the left, so in {@code
 * write("a + s + "!");} it blames the last one, and reads the code between the others as text.
 */
record LostQuote(TokenBuffer buffer) {
  private static final int LONGEST_LINE = 300;
  private static final int MOST_RIVALS = 8;

  /** Signs that are likelier to be code than text. */
  private static final List<String> CODE =
      List.of("(", ")", ",", ";", " + ", " ~ ", "->", "{", "]");

  private record Place(int offset, int oddness) {}

  /** The unclosed string on the line of the error or the one above, or −1. */
  int unclosed() {
    int error = buffer.errorIndex();
    int from = buffer.lineStart(Math.max(0, error - 1));
    for (int i = buffer.nextLine(error) - 1; i >= from; i--) {
      ParserToken token = buffer.token(i);
      if (token.is(Kind.STRING) && !token.isMissing() && isUnclosed(token.text())) {
        return i;
      }
    }
    return -1;
  }

  /** The scanner's error stays where its own guess, near the end of the line, is the best. */
  Optional<Diagnosis> find(int unclosed, List<Diagnostic> scanned) {
    int from = buffer.lineStart(unclosed);
    Span line = buffer.span(from, unclosed + 1);
    if (from > buffer.errorIndex() || line.length() > LONGEST_LINE || scanned.isEmpty()) {
      return Optional.empty();
    }
    String text = buffer.source().text(line);
    String quote = buffer.token(unclosed).text().substring(0, 1);
    List<Place> places = new ArrayList<>();
    for (int at = text.length(); at >= 0; at--) {
      String mended = text.substring(0, at) + quote + text.substring(at);
      if (buffer.fits(from, supply(mended, line.start()), unclosed + 1)) {
        places.add(new Place(at, oddness(mended, quote, at)));
      }
    }
    // Of equals, take the longest text: the last closing quote, or the first opening one.
    places.sort(
        Comparator.comparingInt(Place::oddness)
            .thenComparingInt(place -> opens(text, quote, place.offset) ? place.offset : 0));
    if (places.isEmpty()) {
      return Optional.empty();
    }
    int best = places.get(0).offset;
    // In `'left"` the pair is there, but its quotes are of two kinds.
    int other = opens(text, quote, best) ? best : best - 1;
    boolean unlike = text.startsWith(quote.equals("'") ? "\"" : "'", other);
    if (!unlike && isKnown(line.start() + best, scanned)) {
      return Optional.empty();
    }
    String which = (opens(text, quote, best) ? "the opening `" : "the closing `") + quote + "`";
    Diagnostic error =
        Diagnostic.of(Code.SYNTAX, Span.at(line.start() + best), which + " is missing")
            .withLabel("expected `" + quote + "`")
            .withHelp("quotes come in pairs, and this line has one too few");
    for (Place place : places.subList(0, Math.min(places.size(), MOST_RIVALS))) {
      error = error.withFix("Add " + which, Edit.insert(line.start() + place.offset, quote));
    }
    if (unlike) {
      Span odd = new Span(line.start() + other, line.start() + other + 1);
      error =
          Diagnostic.of(Code.SYNTAX, odd, "the two quotes of a pair must be alike")
              .withFix("Replace with `" + quote + "`", new Edit(odd, quote));
    }
    List<ParserToken> tokens =
        supply(text.substring(0, best) + quote + text.substring(best), line.start());
    return Optional.of(new Diagnosis(error, new Repair(from, unclosed + 1, tokens)));
  }

  /** The scanner also knows a curly quote for a closing one. */
  private static boolean isKnown(int offset, List<Diagnostic> scanned) {
    return scanned.stream()
        .flatMap(error -> error.fixes().stream())
        .map(fix -> fix.edits().get(0).span())
        .anyMatch(span -> span.start() == offset || !span.isEmpty());
  }

  private List<ParserToken> supply(String code, int offset) {
    return buffer.tokenTypes().supply(code, offset);
  }

  private static int oddness(String line, String quote, int at) {
    String[] pieces = line.replaceAll("\\\\.", "__").split(quote, -1);
    int oddness = 0;
    for (int i = 1; i < pieces.length; i += 2) {
      for (String sign : CODE) {
        oddness += 2 * (pieces[i].length() - pieces[i].replace(sign, sign.substring(1)).length());
      }
      oddness += pieces[i].isEmpty() ? 1 : 0;
    }
    // Code keeps a space between a string and an operator, and none before `,` or `)`.
    String outside =
        opens(line, quote, at)
            ? new StringBuilder(line.substring(0, at)).reverse().toString()
            : line.substring(at + 1);
    return oddness + (outside.matches("([,;()\\]].*| [^ ,;)].*)?") ? 0 : 1);
  }

  private static boolean opens(String line, String quote, int at) {
    return line.substring(0, at).replaceAll("\\\\.", "").split(quote, -1).length % 2 == 1;
  }

  private static boolean isUnclosed(String string) {
    String plain = string.replaceAll("\\\\.", "");
    return plain.length() == 1 || plain.charAt(plain.length() - 1) != plain.charAt(0);
  }
}
