package linework.compiler.model;

import static linework.compiler.model.NodeKind.ACTION;
import static linework.compiler.model.NodeKind.APPLY;
import static linework.compiler.model.NodeKind.ASSIGN;
import static linework.compiler.model.NodeKind.BARE_APPLY;
import static linework.compiler.model.NodeKind.BINARY;
import static linework.compiler.model.NodeKind.CALL;
import static linework.compiler.model.NodeKind.COMPARISON;
import static linework.compiler.model.NodeKind.COUNTER;
import static linework.compiler.model.NodeKind.DECLARATION;
import static linework.compiler.model.NodeKind.EVALUATE;
import static linework.compiler.model.NodeKind.FIRST;
import static linework.compiler.model.NodeKind.FOR;
import static linework.compiler.model.NodeKind.FUNCTION;
import static linework.compiler.model.NodeKind.GRAM;
import static linework.compiler.model.NodeKind.GROUP;
import static linework.compiler.model.NodeKind.IF;
import static linework.compiler.model.NodeKind.INDEX;
import static linework.compiler.model.NodeKind.INVOKE;
import static linework.compiler.model.NodeKind.LET;
import static linework.compiler.model.NodeKind.MEMBER;
import static linework.compiler.model.NodeKind.METHOD;
import static linework.compiler.model.NodeKind.MOVE;
import static linework.compiler.model.NodeKind.PARAMETER;
import static linework.compiler.model.NodeKind.PARAMETERS;
import static linework.compiler.model.NodeKind.REPEAT;
import static linework.compiler.model.NodeKind.RETURN;
import static linework.compiler.model.NodeKind.STEP;
import static linework.compiler.model.NodeKind.TEST;
import static linework.compiler.model.NodeKind.TYPE;
import static linework.compiler.model.NodeKind.UNARY;
import static linework.compiler.model.NodeKind.WHILE;

import java.util.Arrays;
import java.util.Optional;

/**
 * Typed views of the syntax tree. Each names the parts of some kinds of {@link Node}, in the order
 * that the grammars give them, and refuses a node of any other kind.
 */
public final class Ast {
  /** {@code -a} or {@code sin(a)}. */
  public record Unary(Token sign, Node operand) {}

  public record Binary(Node left, Token sign, Node right) {}

  public record Assignment(Token name, Token sign, Node value) {}

  /** A variable's declaration, a parameter, or the counter of a {@code for}. */
  public record Declaration(Node type, Token name, Optional<Node> value) {}

  /** The call of a function, a method or an action. */
  public record Invocation(Token name, Node arguments) {}

  /** {@code v.x}, or {@code p.getX()} without its arguments. */
  public record Member(Node receiver, Token point, Token name) {}

  /** {@code m[key]}, or {@code m[key] <- stored}. */
  public record Index(Token name, Node key, Optional<Node> stored) {}

  public record Procedure(Token name, Node parameters, Optional<Node> result, Node body) {}

  /** A loop whose head is a condition or a count. */
  public record Loop(Node head, Node body) {}

  public record Gram(Token name, Node alphabet, Node start, Node rules) {}

  private Ast() {}

  public static Unary unary(Node node) {
    require(node, UNARY, APPLY, BARE_APPLY);
    return new Unary(node.token(0), node.part(0));
  }

  public static Binary binary(Node node) {
    require(node, BINARY, COMPARISON, MOVE);
    return new Binary(node.part(0), node.token(0), node.part(1));
  }

  public static Assignment assignment(Node node) {
    require(node, ASSIGN);
    return new Assignment(node.token(0), node.token(1), node.part(0));
  }

  public static Declaration declaration(Node node) {
    require(node, DECLARATION, PARAMETER, COUNTER);
    return new Declaration(node.part(0), node.token(0), optional(node, 1));
  }

  public static Invocation invocation(Node node) {
    require(node, CALL, INVOKE, METHOD, ACTION);
    return new Invocation(node.lastToken(), node.lastPart());
  }

  public static Member member(Node node) {
    require(node, MEMBER, METHOD);
    return new Member(node.part(0), node.token(0), node.token(1));
  }

  public static Index index(Node node) {
    require(node, INDEX);
    return new Index(node.token(0), node.part(0), optional(node, 1));
  }

  public static Procedure procedure(Node node) {
    require(node, FUNCTION);
    return new Procedure(
        node.name(), node.find(PARAMETERS).orElseThrow(), node.find(TYPE), body(node));
  }

  public static Loop loop(Node node) {
    require(node, WHILE, REPEAT);
    return new Loop(node.part(0), node.part(1));
  }

  public static Gram gram(Node node) {
    require(node, GRAM);
    return new Gram(node.name(), node.part(0), node.part(1), node.part(2));
  }

  /** The body of a function or a loop, or the last branch of an {@code if}. */
  public static Node body(Node node) {
    require(node, FUNCTION, LET, WHILE, REPEAT, FOR, IF);
    return node.lastPart();
  }

  /** The one expression in a statement, in parentheses, or in a part of a {@code for}'s head. */
  public static Node expression(Node node) {
    require(node, EVALUATE, GROUP, FIRST, TEST, STEP);
    return node.part(0);
  }

  public static Optional<Node> returned(Node node) {
    require(node, RETURN);
    return optional(node, 0);
  }

  private static Optional<Node> optional(Node node, int index) {
    return index < node.parts().size() ? Optional.of(node.part(index)) : Optional.empty();
  }

  private static void require(Node node, NodeKind... kinds) {
    if (!Arrays.asList(kinds).contains(node.kind())) {
      throw new IllegalArgumentException(node.kind() + " is none of " + Arrays.toString(kinds));
    }
  }
}
