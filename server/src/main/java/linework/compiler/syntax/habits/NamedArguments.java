package linework.compiler.syntax.habits;

import java.util.ArrayList;
import java.util.List;
import linework.base.source.Edit;
import linework.compiler.model.Token.Kind;
import linework.compiler.syntax.habits.TokenPattern.Range;
import linework.compiler.syntax.scan.ParserToken;

/** Rewrites a function whose head lists its arguments, for a language that only counts them. */
record NamedArguments(TokenReader reader, Range list) {
  int count() {
    return names().size();
  }

  /** The edits that write {@code $1}, {@code $2} and so on for the names in the body. */
  List<Edit> numbered(Range body) {
    List<String> names = names();
    List<Edit> edits = new ArrayList<>();
    for (int i = body.from(); i < body.to(); i++) {
      ParserToken token = reader.token(i);
      boolean isVariable =
          token.is(Kind.NAME) && !reader.isAny(i - 1, ".") && !reader.isAny(i + 1, "(");
      if (isVariable && names.contains(token.text())) {
        edits.add(new Edit(token.span(), "$" + (names.indexOf(token.text()) + 1)));
      }
    }
    return edits;
  }

  /** The last token of each item, which leaves out the type of {@code float size}. */
  private List<String> names() {
    return reader.stepsInLine(list.from()).stream()
        .filter(end -> end == list.to() || reader.isAny(end, ","))
        .map(end -> reader.token(end - 1).text())
        .toList();
  }
}
