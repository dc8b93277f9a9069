package linework.features.cause;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import linework.base.collections.Sorted;
import linework.base.source.Edit;
import linework.base.source.Span;
import linework.compiler.model.Ast;
import linework.compiler.model.LineEdits;
import linework.compiler.model.Node;
import linework.compiler.model.NodeKind;
import linework.compiler.model.NodeKind.Trait;
import linework.compiler.model.Reference;
import linework.compiler.model.Symbol;

/** Offers to move or remove a statement, or to add a loop's step. */
final class StatementEdits {
  /** A statement is moved past at most this many others. */
  private static final int FARTHEST = 4;

  /** How many statements of one block are moved: the most suspect. */
  private static final int MOST_MOVED = 40;

  private final Candidates candidates;
  private final LineEdits lines;

  StatementEdits(Candidates candidates) {
    this.candidates = candidates;
    this.lines = new LineEdits(candidates.source);
  }

  void offerFor(Node node) {
    if (isList(node) && !isLoopOrBranch(node.parent())) {
      offerMovesFrom(node);
    } else if (isLoopOrBranch(node)) {
      // A body that never ran is no suspect, but it may hold what should have run.
      blocksOf(node).forEach(this::offerMovesFrom);
      offerBraces(node);
      offerSteps(node);
    }
    if (isMovable(node) && isList(node.parent())) {
      Span place = node.span();
      candidates.offer(Mistake.SURPLUS_STATEMENT, place, place, 2, lines.remove(place));
    }
    if (node.is(NodeKind.DECLARATION) && Ast.declaration(node).value().isPresent()) {
      Span name = node.name().span();
      Edit withoutType = Edit.delete(new Span(node.span().start(), name.start()));
      if (candidates.visibleAt(name, WordEdits.VARIABLES).anyMatch(v -> node.name().is(v.name()))) {
        candidates.offer(Mistake.DECLARED_AGAIN, name, node.span(), 1, withoutType);
      }
    }
  }

  private void offerMovesFrom(Node block) {
    block.parts().stream()
        .filter(StatementEdits::isMovable)
        .sorted(Comparator.comparingDouble(statement -> candidates.costOf(statement.span())))
        .limit(MOST_MOVED)
        .forEach(this::offerMoves);
  }

  /** Offers the other places in a statement's block, and those across the edges near it. */
  private void offerMoves(Node statement) {
    Gap here = gapBefore(statement);
    List<Node> siblings = here.block().parts();
    int last = Math.min(siblings.size() - 1, here.index() + FARTHEST);
    for (int i = Math.max(0, here.index() - FARTHEST); i <= last; i++) {
      Node other = siblings.get(i);
      int distance = Math.abs(i - here.index());
      boolean down = i > here.index();
      if (distance == 0 || !isMovable(other)) {
        continue;
      }
      Mistake order = down ? Mistake.TOO_EARLY : Mistake.TOO_LATE;
      move(
          order,
          statement,
          other,
          new Gap(here.block(), down ? i + 1 : i),
          distance == 1 ? 2 : 4.5);
      for (Node body : isLoopOrBranch(other) ? blocksOf(other) : List.<Node>of()) {
        moveInto(body, statement, 1.5 + 0.5 * distance);
      }
    }

    Node around = here.block().parent();
    if (isLoopOrBranch(around)) {
      blocksOf(around).stream()
          .filter(branch -> !branch.equals(here.block()))
          .forEach(branch -> moveInto(branch, statement, 3.5));
    }
    for (double rarity = 2; rarity < 4 && isLoopOrBranch(around); rarity += 1.5) {
      Node outer = around.parent();
      if (isList(outer)) {
        int index = gapBefore(around).index();
        int end = Math.min(outer.parts().size(), index + 3);
        for (int i = Math.max(0, index - 2); i <= end; i++) {
          double further = i == index || i == index + 1 ? 0 : 2;
          move(Mistake.BELONGS_OUTSIDE, statement, around, new Gap(outer, i), rarity + further);
        }
      }
      around = isList(outer) ? outer.parent() : outer;
    }
  }

  private void moveInto(Node body, Node statement, double rarity) {
    int size = body.parts().size();
    for (int i = 0; i <= size; i++) {
      if (i <= FARTHEST || i >= size - FARTHEST) {
        double inner = i == 0 || i == size ? 0 : 1.5;
        move(Mistake.BELONGS_INSIDE, statement, body.parent(), new Gap(body, i), rarity + inner);
      }
    }
  }

  /**
   * A statement that is in the wrong place may run late or never, so its context is suspect too.
   */
  private void move(Mistake mistake, Node statement, Node context, Gap to, double rarity) {
    Span place = statement.span();
    double cost = Math.min(candidates.costOf(place), candidates.costOf(context.span()) + 0.1);
    // Where a loop and a simple statement are in the wrong order, the simple one is blamed.
    cost += isLoopOrBranch(statement) ? 2 : 0;
    Edit insertion = to.insert(candidates.source, indent -> lines.reindented(place, indent));
    List<Edit> edits = List.of(lines.remove(place), insertion);
    if (!edits.get(0).span().overlaps(insertion.span())) {
      candidates.offer(new Change(mistake, place, context.span(), edits, cost + rarity));
    }
  }

  /** Offers to put the statements after a body that has no braces into it. */
  private void offerBraces(Node compound) {
    Span body = compound.lastPart().span();
    if (compound.lastPart().is(NodeKind.BLOCK) || !isList(compound.parent())) {
      return;
    }
    Gap here = gapBefore(compound);
    int head = candidates.source.text().substring(0, body.start()).stripTrailing().length();
    String indent = candidates.source.indentAt(compound.span().start());
    for (Node next :
        here.block().parts().stream().skip(here.index() + 1).limit(FARTHEST).toList()) {
      Edit close = lines.after(next.span().end(), indent, List.of("}"));
      Span first = here.block().part(here.index() + 1).span();
      List<Edit> edits = List.of(Edit.insert(head, " {"), close);
      double cost = candidates.costOf(compound.span()) + 2;
      candidates.offer(new Change(Mistake.BELONGS_INSIDE, first, compound.span(), edits, cost));
    }
  }

  /** Offers to end each round by adding to a number that a loop reads and never changes. */
  private void offerSteps(Node loop) {
    Node body = loop.lastPart();
    if (loop.is(NodeKind.IF) || !body.is(NodeKind.BLOCK)) {
      return;
    }
    Set<Symbol> unchanged = new LinkedHashSet<>();
    List<Reference> names = candidates.model.referencesIn(loop.span());
    names.stream().map(Reference::symbol).forEach(unchanged::add);
    names.stream()
        .filter(name -> name.use() != Reference.Use.READ)
        .forEach(name -> unchanged.remove(name.symbol()));
    List<Symbol> tested =
        candidates.model.referencesIn(new Span(loop.span().start(), body.span().start())).stream()
            .map(Reference::symbol)
            .toList();
    Span place = loop.token(0).span();

    for (Symbol variable :
        unchanged.stream().filter(candidates::holdsNumber).limit(FARTHEST).toList()) {
      String name = variable.name();
      // A loop that changes nothing that it tests can hardly be right.
      boolean isStuck =
          !loop.is(NodeKind.REPEAT) && tested.contains(variable) && unchanged.containsAll(tested);
      double cost = isStuck ? 0.5 : candidates.costOf(loop.span()) + 3;
      boolean point =
          variable.type().equals(candidates.dialect.name(candidates.dialect.floating()));
      for (int index : new int[] {body.parts().size(), 0}) {
        DoubleFunction<Change> adding =
            step -> {
              String text = candidates.store(name, ExpressionEdits.plus(name, step, point));
              Edit edit = new Gap(body, index).insert(candidates.source, indent -> text);
              return new Change(
                  Mistake.MISSING_STEP, place, variable.site().name(), List.of(edit), cost);
            };
        candidates.offer(adding.apply(1));
        candidates.offer(adding.apply(-1));
        candidates.holes.add(
            new Hole(0, candidates.hasFractions(), cost, step -> Optional.of(adding.apply(step))));
      }
    }
  }

  private Gap gapBefore(Node statement) {
    Node block = statement.parent();
    int start = statement.span().start();
    return new Gap(block, Sorted.firstWhere(block.parts(), part -> part.span().start() >= start));
  }

  private static List<Node> blocksOf(Node compound) {
    return compound.parts().stream().filter(part -> part.is(NodeKind.BLOCK)).toList();
  }

  private static boolean isList(Node node) {
    return node.is(NodeKind.BLOCK) || node.is(NodeKind.PROGRAM);
  }

  static boolean isLoopOrBranch(Node node) {
    return node.is(Trait.COMPOUND) && !node.is(Trait.CALLABLE);
  }

  /** A declaration with no value does nothing, wherever it stands. */
  static boolean isMovable(Node node) {
    return node.is(Trait.STATEMENT)
        && (!node.is(Trait.DEFINITION)
            || (node.is(NodeKind.DECLARATION) && Ast.declaration(node).value().isPresent()));
  }
}
