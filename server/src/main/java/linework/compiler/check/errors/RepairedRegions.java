package linework.compiler.check.errors;

import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import linework.base.collections.Sorted;
import linework.base.source.Diagnostic;
import linework.base.source.Source;
import linework.base.source.Span;
import linework.compiler.check.CheckContext;
import linework.compiler.model.Ast;
import linework.compiler.model.Node;
import linework.compiler.model.NodeKind;
import linework.compiler.model.Token;
import org.jspecify.annotations.Nullable;

/**
 * What syntax errors make unreliable: the statements that they are in, and the names that those may
 * define. If {@code int n = ;} was repaired, errors about {@code n} are dropped, and the others are
 * kept.
 */
final class RepairedRegions {
  /** How many tokens on either side of a diagnostic are searched for a doubtful name. */
  private static final int NEAR = 30;

  private final Source source;
  private final List<Token> tokens;
  private final Node tree;
  private final String entryPoint;
  private final BitSet lines = new BitSet();
  private final Set<Node> statements = new HashSet<>();
  private final Set<Node> items = new HashSet<>();

  /** The functions that may have lost a {@code return}. */
  private final Set<Node> unfinished = new HashSet<>();

  /** The functions whose parameters or type are in doubt. */
  private final Set<Node> headless = new HashSet<>();

  private final Set<String> mentioned = new HashSet<>();
  private final Set<String> defined = new HashSet<>();
  private final NavigableSet<String> functions = new TreeSet<>();

  /**
   * From where on any unknown name may be the one that a definition, like {@code int = 3;}, has
   * lost.
   */
  private int namelessFrom = Integer.MAX_VALUE;

  RepairedRegions(CheckContext check) {
    this.source = check.source();
    this.tokens = check.parsed().tokens();
    this.tree = check.parsed().tree();
    this.entryPoint = check.dialect().entryPoint();
    for (Span place : check.parsed().repaired()) {
      lines.set(source.lineOf(place.start()), source.lineOf(place.end()) + 1);
      add(place.start());
      add(place.end());
      // A statement whose first token was supplied starts where the one before it ends, so the
      // offset alone would find only that one.
      if (statementAt(place.end() + 1).span().start() == place.end()) {
        add(place.end() + 1);
      }

      // Text that was never read may define anything.
      if (!place.isEmpty()
          && place.end() == source.text().length()
          && !hasTokenAfter(place.start())) {
        namelessFrom = 0;
      }
    }
    for (int line = lines.nextSetBit(0); line >= 0; line = lines.nextSetBit(line + 1)) {
      Span span = source.line(line);
      for (int i = tokenAt(span.start());
          i < tokens.size() && tokens.get(i).span().start() <= span.end();
          i++) {
        mention(tokens.get(i));
      }
    }
    statements.forEach(this::findDefinitions);
  }

  /** Whether a checker's diagnostic may only be caused by a syntax error, and should be dropped. */
  boolean explains(Diagnostic diagnostic) {
    if (lines.isEmpty()) {
      return false;
    }
    Span span = diagnostic.span();
    return switch (diagnostic.code()) {
      case MISSING_MAIN ->
          mentioned.contains(entryPoint) || namelessFrom == 0 || hasNamelessFunction();
      case UNKNOWN_NAME ->
          covers(span)
              || mayBeDefined(source.text(span))
              || span.start() >= namelessFrom
              || (source.text().startsWith(".", span.start() - 1) && isNearDoubt(span));
      case MISSING_RETURN, IMPLICIT_RETURN ->
          covers(span) || unfinished.contains(itemAt(span.start()));
      case MISPLACED, BAD_MAIN -> covers(span) || items.contains(itemAt(span.start()));
      case TYPE_MISMATCH, ARGUMENT_COUNT -> covers(span) || isNearDoubt(span);
      default ->
          covers(span) || diagnostic.related().stream().anyMatch(other -> covers(other.span()));
    };
  }

  private boolean hasNamelessFunction() {
    return tree.parts().stream()
        .anyMatch(item -> item.is(NodeKind.FUNCTION) && item.name().isMissing());
  }

  private boolean hasTokenAfter(int offset) {
    return !tokens.isEmpty() && tokens.get(tokens.size() - 1).span().end() > offset;
  }

  private void add(int offset) {
    Node statement = statementAt(offset);
    if (!statement.is(NodeKind.PROGRAM)) {
      statements.add(statement);
      items.add(itemAt(offset));
    }
    // A repair between two items may have closed the first too early, or dropped its last lines.
    int next = Sorted.firstWhere(tree.parts(), item -> item.span().start() >= offset);
    if (next > 0) {
      unfinished.add(tree.part(next - 1));
    }
    if (statement.is(NodeKind.FUNCTION) && offset <= Ast.body(statement).span().start()) {
      headless.add(statement);
    }
  }

  /** Records the names in a token. An unclosed comment may have swallowed definitions. */
  private void mention(Token token) {
    if (token.kind() == Token.Kind.NAME) {
      mentioned.add(token.text());
    } else if (token.kind() == Token.Kind.COMMENT
        && !token.text().endsWith("*/")
        && token.text().startsWith("/*")) {
      Collections.addAll(mentioned, token.text().split("\\W+", -1));
    }
  }

  private void findDefinitions(Node node) {
    if (node.is(NodeKind.Trait.DEFINITION)) {
      Token name = node.name();
      defined.add(name.text());
      if (node.is(NodeKind.Trait.CALLABLE)) {
        functions.add(name.text());
      }
      if (name.isMissing()) {
        boolean visibleAbove =
            node.is(NodeKind.FUNCTION) || node.is(NodeKind.GRAM) || items.contains(node);
        namelessFrom = Math.min(namelessFrom, visibleAbove ? 0 : name.span().start());
      }
    }
    for (Node part : node.parts()) {
      if (!part.is(NodeKind.BLOCK)) {
        findDefinitions(part);
      }
    }
  }

  /**
   * Whether a repaired line may define the name. In {@code int areaint n)}, the lost {@code (} has
   * joined {@code area} to what follows.
   */
  private boolean mayBeDefined(String name) {
    String nearest = functions.ceiling(name);
    return mentioned.contains(name)
        || (name.length() > 1 && nearest != null && nearest.startsWith(name));
  }

  private boolean covers(Span span) {
    return lines.get(source.lineOf(span.start()))
        || headless.contains(itemAt(span.start()))
        || statements.contains(statementAt(span.start()));
  }

  /** Whether the line uses a name whose type or parameters are in doubt. */
  private boolean isNearDoubt(Span span) {
    int middle = tokenAt(span.start());
    Span line = source.lineAt(span.start()).to(span);
    return tokens
        .subList(Math.max(0, middle - NEAR), Math.min(tokens.size(), middle + NEAR))
        .stream()
        .anyMatch(token -> line.contains(token.span()) && defined.contains(token.text()));
  }

  /** The innermost statement or top-level item at the offset, or else the program. */
  private Node statementAt(int offset) {
    Node statement = tree;
    Node node = tree;
    for (Node part : tree.pathTo(Span.at(offset))) {
      if (node.is(NodeKind.BLOCK)
          || node.is(NodeKind.PROGRAM)
          || node.is(NodeKind.MISPLACED_STATEMENTS)) {
        statement = part;
      }
      node = part;
    }
    return statement;
  }

  private @Nullable Node itemAt(int offset) {
    return tree.partHolding(Span.at(offset)).orElse(null);
  }

  /** The index of the first token that does not end before the offset. */
  private int tokenAt(int offset) {
    return Sorted.firstWhere(tokens, token -> token.span().end() >= offset);
  }
}
