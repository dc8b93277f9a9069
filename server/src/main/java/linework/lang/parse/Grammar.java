package linework.lang.parse;

import java.util.*;
import java.util.function.Function;
import linework.model.Node;
import linework.model.Token;
import linework.source.*;
import org.antlr.v4.runtime.*;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.antlr.v4.runtime.tree.*;

/** The syntax of one language. */
public final class Grammar {
  private final Function<CharStream, Lexer> lexer;
  private final Function<TokenStream, ParserRuleContext> parser;

  public <P extends Parser> Grammar(
      Function<CharStream, Lexer> lexer,
      Function<TokenStream, P> parser,
      Function<P, ParserRuleContext> program) {
    this.lexer = lexer;
    this.parser =
        tokens -> {
          P p = parser.apply(tokens);
          p.removeErrorListeners();
          p.setErrorHandler(new BailErrorStrategy());
          p.getInterpreter().setPredictionMode(PredictionMode.SLL);
          return program.apply(p);
        };
  }

  @SuppressWarnings("deprecation")
  public Parsed parse(Source source) {
    Lexer lex = lexer.apply(new ANTLRInputStream(source.text()));
    CommonTokenStream stream = new CommonTokenStream(lex);
    stream.fill();
    List<Token> tokens = new ArrayList<>();
    for (var t : stream.getTokens()) {
      if (t.getType() != -1) {
        tokens.add(
            new Token(
                kind(lex.getVocabulary().getSymbolicName(t.getType()), t.getText()),
                t.getText(),
                new Span(t.getStartIndex(), t.getStopIndex() + 1)));
      }
    }
    try {
      Node tree = node(parser.apply(stream), tokens);
      return new Parsed(
          tokens, new Node("Program", source.whole(), tree.parts(), List.of()), List.of());
    } catch (ParseCancellationException e) {
      int at =
          e.getCause() instanceof RecognitionException r
              ? r.getOffendingToken().getTokenIndex()
              : 0;
      Span span = tokens.get(Math.min(at, tokens.size() - 1)).span();
      return new Parsed(
          tokens,
          new Node("Program", source.whole(), List.of(), List.of()),
          List.of(Diagnostic.of(Code.SYNTAX, span, "this does not fit here")));
    }
  }

  private static Token.Kind kind(String name, String text) {
    return switch (String.valueOf(name)) {
      case "NAME", "ARGUMENT" -> Token.Kind.NAME;
      case "INTEGER", "FLOAT" -> Token.Kind.NUMBER;
      case "STRING", "QUOTED", "UNCLOSED_STRING", "UNCLOSED_QUOTED" -> Token.Kind.STRING;
      case "LINE_COMMENT", "BLOCK_COMMENT", "UNCLOSED_COMMENT" -> Token.Kind.COMMENT;
      case "STRAY" -> Token.Kind.INVALID;
      default ->
          Character.isLetter(text.charAt(0)) || "$#".contains(text)
              ? Token.Kind.KEYWORD
              : ",;:.()[]{}".contains(text) ? Token.Kind.PUNCTUATION : Token.Kind.OPERATOR;
    };
  }

  private static Node node(ParserRuleContext context, List<Token> all) {
    List<Node> parts = new ArrayList<>();
    List<Token> tokens = new ArrayList<>();
    Span span = null;
    for (ParseTree child : context.children) {
      Span inner;
      if (child instanceof TerminalNode terminal) {
        if (terminal.getSymbol().getType() == -1) {
          continue;
        }
        tokens.add(all.get(terminal.getSymbol().getTokenIndex()));
        inner = tokens.get(tokens.size() - 1).span();
      } else {
        parts.add(node((ParserRuleContext) child, all));
        inner = parts.get(parts.size() - 1).span();
      }
      span = span == null ? inner : span.to(inner);
    }
    String kind = context.getClass().getSimpleName().replace("Context", "");
    return kind.equals("Nested") || kind.equals("Inner")
        ? parts.get(0)
        : new Node(kind, span == null ? Span.at(0) : span, parts, tokens);
  }
}
