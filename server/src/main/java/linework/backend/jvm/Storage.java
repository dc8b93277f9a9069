package linework.backend.jvm;

import java.util.List;
import java.util.function.UnaryOperator;
import linework.backend.jvm.assembly.Global;
import linework.backend.jvm.assembly.Local;
import linework.backend.jvm.assembly.Tree;
import org.jspecify.annotations.Nullable;

/**
 * Where the generated code keeps a variable.
 *
 * @param writer makes the code that stores a value
 * @param cell the array of one element that holds it, if it can be passed around
 */
record Storage(Tree read, UnaryOperator<Tree> writer, @Nullable Tree cell) {
  static Storage inLocal(Local local) {
    return new Storage(Tree.load(local), value -> Tree.store(local, value), null);
  }

  static Storage inField(Global global) {
    return new Storage(Tree.load(global), value -> Tree.store(global, value), null);
  }

  static Storage inCell(Tree cell, Class<?> type) {
    return new Storage(
        Tree.element(cell, 0).as(type), value -> Tree.setElement(cell, 0, value), cell);
  }

  static Storage inElement(Tree array, int index, Class<?> type) {
    return new Storage(
        Tree.element(array, index).as(type), value -> Tree.setElement(array, index, value), null);
  }

  static Tree newCell(Tree value) {
    return Tree.arrayOf(Tree.arrayFor(value.type()), List.of(value));
  }

  Tree write(Tree value) {
    return writer.apply(value);
  }
}
