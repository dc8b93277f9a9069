package linework.features.cause;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import linework.base.source.Edit;
import linework.base.source.Source;
import linework.base.source.Span;
import linework.compiler.model.LineEdits;
import linework.compiler.model.Node;
import linework.compiler.model.NodeKind;

/** The place in a block before the statement of that index, or at its end. */
record Gap(Node block, int index) {
  /** The gaps of a block that a run can pass. */
  static Stream<Gap> besideStatementsOf(Node block) {
    return IntStream.rangeClosed(0, block.parts().isEmpty() ? -1 : block.parts().size())
        .mapToObj(index -> new Gap(block, index))
        .filter(gap -> StatementEdits.isMovable(gap.neighbour()))
        .filter(gap -> !gap.isLast() || !gap.neighbour().is(NodeKind.RETURN));
  }

  boolean isLast() {
    return index == block.parts().size();
  }

  /** The statement after the gap, or else the one before. */
  Node neighbour() {
    return isLast() ? block.lastPart() : block.part(index);
  }

  /** The statement's text is made from the indentation that it gets. */
  Edit insert(Source source, UnaryOperator<String> statement) {
    LineEdits lines = new LineEdits(source);
    if (block.parts().isEmpty()) {
      return lines.atEnd(block, statement.apply(lines.indentInside(block)));
    }
    Span neighbour = block.part(Math.max(0, index - 1)).span();
    String indent = source.indentAt(neighbour.start());
    return index == 0
        ? lines.before(neighbour.start(), statement.apply(indent))
        : lines.after(neighbour.end(), indent, List.of(statement.apply(indent)));
  }
}
