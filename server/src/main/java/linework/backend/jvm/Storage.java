package linework.backend.jvm;

import java.util.List;
import linework.backend.jvm.assembly.Global;
import linework.backend.jvm.assembly.Local;
import linework.backend.jvm.assembly.Tree;

/** Where the generated code keeps a variable. */
sealed interface Storage {
  Tree read();

  Tree write(Tree value);

  /** In a local of the JVM. */
  record InLocal(Local local) implements Storage {
    @Override
    public Tree read() {
      return Tree.load(local);
    }

    @Override
    public Tree write(Tree value) {
      return Tree.store(local, value);
    }
  }

  /** In a static field. */
  record InField(Global global) implements Storage {
    @Override
    public Tree read() {
      return Tree.load(global);
    }

    @Override
    public Tree write(Tree value) {
      return Tree.store(global, value);
    }
  }

  /** In an array of one element, which can be passed around. */
  record InCell(Tree cell, Class<?> type) implements Storage {
    static Tree newCell(Tree value) {
      return Tree.arrayOf(Tree.arrayFor(value.type()), List.of(value));
    }

    @Override
    public Tree read() {
      return Tree.element(cell, 0).as(type);
    }

    @Override
    public Tree write(Tree value) {
      return Tree.setElement(cell, 0, value);
    }
  }
}
