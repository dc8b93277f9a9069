package linework.backend.jvm.assembly;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.util.TraceClassVisitor;

/** The class files of one program. */
public final class Assembly {
  /** By default HotSpot never compiles a method of more than 8,000 bytes. */
  public static final int METHOD_SIZE = 7_500;

  /** Small enough that the class's constant pool can never overflow. */
  private static final int CLASS_SIZE = 30_000;

  /** The bytes of a class, and the objects that its code uses, by the names of their fields. */
  @SuppressWarnings("ArrayRecordComponent")
  record ClassFile(String name, byte[] bytes, Map<String, Object> objects) {}

  private final Routine entry;
  final List<ClassFile> files = new ArrayList<>();

  /**
   * Writes as many classes as the members need.
   *
   * @param entry the member at which running starts
   * @param methodSize the size above which a routine is split
   * @param poll called often, and may throw to give up
   */
  public Assembly(Routine entry, List<Member> members, int methodSize, Runnable poll) {
    this.entry = entry;
    for (List<Member> group : intoClasses(withParts(members, methodSize, poll))) {
      poll.run();
      files.add(new ClassEmitter(group.get(0).owner).emit(group));
    }
  }

  private static List<Member> withParts(List<Member> members, int methodSize, Runnable poll) {
    // Using a local in the frame takes up to three times the code.
    Splitter splitter = new Splitter(methodSize / 3, poll);
    List<Member> all = new ArrayList<>();
    for (Member member : members) {
      poll.run();
      all.add(member);
      if (member instanceof Routine routine && routine.body.size() > methodSize) {
        all.addAll(Outliner.outline(routine, splitter.split(routine.body), poll));
      }
    }
    return all;
  }

  /** Gives each member its class, and a name that no other has. */
  private static List<List<Member>> intoClasses(List<Member> members) {
    List<List<Member>> classes = new ArrayList<>();
    Map<String, Integer> namesakes = new HashMap<>();
    int size = CLASS_SIZE;
    for (Member member : members) {
      if (size + member.size() > CLASS_SIZE) {
        classes.add(new ArrayList<>());
        size = 0;
      }
      size += member.size();
      classes.get(classes.size() - 1).add(member);
      member.owner = classes.size() == 1 ? "Program" : "Program" + classes.size();
      int count = namesakes.merge(member.name, 1, Integer::sum);
      if (count > 1) {
        member.name += "#" + count;
      }
    }
    return classes;
  }

  /** Loads the classes, and gives their entry. They can be unloaded once nothing refers to it. */
  public LoadedProgram load() {
    try {
      return new LoadedProgram(files, entry);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the generated entry is missing", e);
    }
  }

  /** The classes as text. */
  public String listing() {
    StringWriter text = new StringWriter();
    for (ClassFile file : files) {
      new ClassReader(file.bytes)
          .accept(new TraceClassVisitor(new PrintWriter(text)), ClassReader.SKIP_FRAMES);
    }
    return text.toString();
  }
}
