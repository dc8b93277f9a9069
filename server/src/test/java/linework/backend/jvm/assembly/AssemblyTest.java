package linework.backend.jvm.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.commons.CodeSizeEvaluator;
import org.objectweb.asm.tree.ClassNode;

class AssemblyTest {
  /** Objects in the frame are what splitting makes largest, since each use needs a cast. */
  @Test
  void everyMethodStaysSmallEnoughForTheJit() {
    List<Local> locals =
        Stream.generate(() -> new Local("text", String.class)).limit(10_000).toList();
    List<Tree> steps = new ArrayList<>();
    locals.forEach(local -> steps.add(Tree.store(local, Tree.zero(String.class))));
    for (int i = 0; i < 30_000; i++) {
      steps.add(
          Tree.store(locals.get(i % locals.size()), Tree.load(locals.get(7 * i % locals.size()))));
    }
    Routine start = new Routine("start", List.of(), void.class);
    start.define(Tree.sequence(steps));
    Assembly assembly = new Assembly(start, List.of(start), Assembly.METHOD_SIZE, () -> {});
    assembly.load().run();

    assertThat(assembly.files).hasSizeGreaterThan(1);
    for (Assembly.ClassFile file : assembly.files) {
      ClassNode node = new ClassNode();
      new ClassReader(file.bytes()).accept(node, 0);
      assertThat(node.methods)
          .allSatisfy(
              method -> {
                CodeSizeEvaluator size = new CodeSizeEvaluator(null);
                method.accept(size);
                assertThat(size.getMaxSize()).isLessThanOrEqualTo(8_000);
              });
    }
  }
}
