package linework.features.ide;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import linework.base.source.Source;
import linework.base.source.Span;
import linework.compiler.model.Model;
import linework.compiler.model.NodeKind;
import linework.compiler.model.Reference;
import linework.compiler.model.Symbol;
import linework.compiler.model.Token;

/** A piece of one line, and what to colour it as. */
public record Highlight(Span span, Role role, boolean declaration, boolean provided) {
  /**
   * The colours. A gram counts as a struct, and the letters of its alphabet as an enum's members.
   */
  public enum Role {
    VARIABLE,
    PARAMETER,
    FUNCTION,
    METHOD,
    PROPERTY,
    STRUCT,
    ENUM_MEMBER,
    KEYWORD,
    TYPE,
    NUMBER,
    STRING,
    OPERATOR,
    COMMENT
  }

  /** The names alone, for an editor whose own grammar colours the rest. */
  public static List<Highlight> ofNames(Model model) {
    List<Highlight> names = new ArrayList<>();
    int end = 0;
    for (Reference reference : model.references()) {
      Symbol symbol = reference.symbol();
      if (reference.span().start() >= end && !reference.span().isEmpty()) {
        names.add(
            new Highlight(
                reference.span(),
                role(symbol),
                reference.use() == Reference.Use.DECLARE,
                symbol.origin() != Symbol.Origin.PROGRAM));
        end = reference.span().end();
      }
    }
    return names;
  }

  /**
   * The names and all other tokens, in order and without overlap: a name inside quotes splits them.
   */
  public static List<Highlight> ofEverything(Model model) {
    Set<Token> types =
        model.tree().descendants().stream()
            .filter(node -> node.is(NodeKind.TYPE))
            .flatMap(node -> node.tokens().stream())
            .collect(toSet());
    List<Highlight> names = ofNames(model);
    List<Highlight> all = new ArrayList<>();
    int next = 0;
    for (Token token : model.tokens()) {
      Optional<Role> role = types.contains(token) ? Optional.of(Role.TYPE) : role(token);
      int start = token.span().start();
      for (; next < names.size() && names.get(next).span.start() < token.span().end(); next++) {
        Highlight name = names.get(next);
        addLines(all, model.source(), new Span(start, name.span.start()), role);
        all.add(name);
        start = name.span.end();
      }
      addLines(all, model.source(), new Span(start, token.span().end()), role);
    }
    return all;
  }

  private static void addLines(List<Highlight> all, Source source, Span span, Optional<Role> role) {
    if (role.isEmpty()) {
      return;
    }
    for (int number = source.lineOf(span.start()); number <= source.lineOf(span.end()); number++) {
      Span line = source.line(number);
      Span piece = new Span(Math.max(line.start(), span.start()), Math.min(line.end(), span.end()));
      if (piece.length() > 0) {
        all.add(new Highlight(piece, role.get(), false, false));
      }
    }
  }

  private static Role role(Symbol symbol) {
    return switch (symbol.kind()) {
      case VARIABLE -> Role.VARIABLE;
      case PARAMETER -> Role.PARAMETER;
      case FUNCTION -> Role.FUNCTION;
      case METHOD -> Role.METHOD;
      case FIELD -> Role.PROPERTY;
      case GRAM -> Role.STRUCT;
      case LETTER, WORD -> Role.ENUM_MEMBER;
    };
  }

  private static Optional<Role> role(Token token) {
    return switch (token.kind()) {
      case KEYWORD -> Optional.of(Role.KEYWORD);
      case NUMBER -> Optional.of(Role.NUMBER);
      case STRING -> Optional.of(Role.STRING);
      case OPERATOR -> Optional.of(Role.OPERATOR);
      case COMMENT -> Optional.of(Role.COMMENT);
      case NAME, PUNCTUATION, INVALID -> Optional.empty();
    };
  }
}
