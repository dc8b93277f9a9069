package linework.compiler.syntax.recovery;

import java.util.List;
import java.util.Optional;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.base.source.Source;
import linework.base.source.Span;
import linework.compiler.syntax.scan.KnownNames;
import linework.compiler.syntax.scan.ParserToken;
import linework.compiler.syntax.scan.Wording;

/** Recognises a call without its parentheses, as {@code forward 1.0;} or {@code resetPos;} is. */
public record BareCall(TokenBuffer buffer, KnownNames names) {

  Optional<Diagnosis> find() {
    int error = buffer.errorIndex();
    int first = buffer.lineStart(Math.max(0, error - 1));
    // With a `)` to spare, only the `(` was lost.
    if (buffer.hasSpareCloser(first)) {
      return Optional.empty();
    }
    // Firefly reads `square 1, 2` as three statements, and stops only at the comma.
    for (int name = error - 1; name >= first; name--) {
      ParserToken token = buffer.token(name);
      int arity = names.arity(token.text(), token.span());
      boolean bare = !buffer.token(name + 1).is("(") && !names.isVariable(token.text());
      boolean method = name > 0 && buffer.token(name - 1).is(".");
      if (arity >= 0
          && bare
          && !method
          && (name == error - 1 || buffer.before(name).isBetweenStatements())) {
        return call(name, arity);
      }
    }
    return Optional.empty();
  }

  /** The error, with a fix if the arguments are as many as the function takes. */
  public static Diagnostic error(Source source, Span name, Span arguments, boolean complete) {
    return error(source, name, arguments, complete, ")");
  }

  private static Diagnostic error(
      Source source, Span name, Span arguments, boolean complete, String closing) {
    String callee = source.text(name);
    String call = Wording.quote(callee + "(" + source.text(arguments) + closing);
    Diagnostic error =
        Diagnostic.of(Code.SYNTAX, name, "a call of `" + callee + "` needs parentheses");
    if (!complete) {
      return error.withHelp("its arguments go between them: `" + callee + "(…)`");
    }
    return error
        .withHelp("write " + call)
        .withSureFix(
            "Add the parentheses",
            new Edit(new Span(/* start= */ name.end(), /* end= */ arguments.start()), "("),
            Edit.insert(arguments.end(), closing));
  }

  private Optional<Diagnosis> call(int name, int arity) {
    int end = name + 1;
    int given = arity == 0 || endsCall(name, end) ? 0 : 1;
    for (; given > 0 && !endsCall(name, end); end++) {
      given += buffer.token(end).is(",") || buffer.token(end).is(";") ? 1 : 0;
      end = buffer.token(end).isOpener() ? buffer.closerOf(end) : end;
      if (end == buffer.last()) {
        return Optional.empty();
      }
    }
    List<ParserToken> tokens = buffer.wrapped("(", name + 1, end, ")");
    if (buffer.token(end).opensLine()
        && buffer.tokenTypes().has(";")
        && given == arity
        && !buffer.fits(name + 1, tokens, end)) {
      tokens.add(buffer.supply(";", end));
    }
    if (end < buffer.errorIndex()
        || !buffer.fits(name + 1, tokens, end)
        || buffer.token(end).is("{")) {
      return Optional.empty();
    }
    ParserToken callee = buffer.token(name);
    Span arguments = end > name + 1 ? buffer.span(name + 1, end) : Span.at(callee.end());
    return Optional.of(
        new Diagnosis(
            error(
                buffer.source(),
                callee.span(),
                arguments,
                given == arity,
                tokens.get(tokens.size() - 1).is(";") ? ");" : ")"),
            new Repair(name + 1, end, tokens)));
  }

  private boolean endsCall(int name, int at) {
    ParserToken token = buffer.token(at);
    boolean separates = !buffer.tokenTypes().has(",");
    return token.opensLine()
        || token.isCloser()
        // A comma ends the rule that an action stands in.
        || (token.is(",") && name > 0 && buffer.token(name - 1).is("->"))
        || (token.is(";") && (!separates || buffer.token(at + 1).opensLine()));
  }
}
