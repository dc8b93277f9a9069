package linework.compiler.syntax.recovery;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.base.source.Fix;
import linework.base.source.Phrases;
import linework.compiler.model.Token.Kind;
import linework.compiler.syntax.scan.ParserToken;
import linework.compiler.syntax.scan.Wording;

/**
 * Recognises parameters that lack their types, as in {@code int side(size, n)}.
 *
 * @param types those that a parameter may have, the likeliest first
 */
record BareParameters(TokenBuffer buffer, List<String> types) {
  /** How many ways to choose the types are offered. Trying them shows which suit the program. */
  private static final int MOST_RIVALS = 64;

  private static final int LONGEST_HEAD = 60;

  Optional<Diagnosis> find() {
    if (types.isEmpty()) {
      return Optional.empty();
    }
    int error = buffer.errorIndex();
    int open = error - 1;
    while (open > 0 && error - open < LONGEST_HEAD && !buffer.token(open).is("(")) {
      open--;
    }
    if (open <= 0 || !buffer.token(open).is("(") || !buffer.token(open - 1).is(Kind.NAME)) {
      return Optional.empty();
    }
    int close = buffer.closerOf(open);
    if (close == buffer.last() || close - open > LONGEST_HEAD || !isHead(open, close)) {
      return Optional.empty();
    }
    List<ParserToken> bare = new ArrayList<>();
    List<ParserToken> tokens = new ArrayList<>();
    for (int i = open + 1; i <= close + 1; i++) {
      ParserToken token = buffer.token(i);
      boolean isAlone = (i == open + 1 || separates(i - 1)) && (i + 1 == close || separates(i + 1));
      if (token.is(Kind.NAME) && isAlone) {
        bare.add(token);
        tokens.addAll(buffer.tokenTypes().supply(types.get(0), token.start()));
      }
      tokens.add(token);
    }
    Repair repair = new Repair(open + 1, close + 2, tokens);
    return !bare.isEmpty() && error <= close + 1 && buffer.getsPast(repair)
        ? Optional.of(new Diagnosis(error(bare), repair))
        : Optional.empty();
  }

  /** Inside a function, {@code unless (done)} and a block are something else. */
  private boolean isHead(int open, int close) {
    ParserToken next = buffer.token(close + 1);
    return (next.is("{") || next.is("->"))
        && buffer.before(buffer.statementStart(open)).accepts(ParserToken.END);
  }

  private boolean separates(int index) {
    return buffer.token(index).is(",") || buffer.token(index).is(";");
  }

  private Diagnostic error(List<ParserToken> bare) {
    ParserToken first = bare.get(0);
    String names = Phrases.all(bare.stream().map(name -> Wording.quote(name.text())).toList());
    Diagnostic error =
        Diagnostic.of(
                Code.SYNTAX,
                first.span().to(bare.get(bare.size() - 1).span()),
                bare.size() == 1
                    ? "the parameter " + names + " needs a type"
                    : "the parameters " + names + " need types")
            .withHelp(
                "write its type before each parameter's name, as in `%s %s`"
                    .formatted(types.get(0), first.text()));
    String title = bare.size() == 1 ? "Add the type that fits" : "Add the types that fit";
    return error.withFixes(rivals(bare).stream().map(edits -> new Fix(title, edits)).toList());
  }

  /** Every choice of types, from as many of the likeliest as the limit allows. */
  private List<List<Edit>> rivals(List<ParserToken> bare) {
    int count = types.size();
    while (Math.pow(count, bare.size()) > MOST_RIVALS) {
      count--;
    }
    List<List<Edit>> rivals = List.of(List.of());
    for (ParserToken name : bare) {
      List<List<Edit>> longer = new ArrayList<>();
      for (List<Edit> earlier : rivals) {
        for (String type : types.subList(0, count)) {
          Edit typed = Edit.insert(name.start(), type + " ");
          longer.add(Stream.concat(earlier.stream(), Stream.of(typed)).toList());
        }
      }
      rivals = longer;
    }
    return rivals;
  }
}
