package linework.backend.jvm.assembly;

/** A static field or method. It learns its class and its final name when classes are laid out. */
public abstract sealed class Member permits Global, Routine {
  private static final int LONGEST_NAME = 80;

  String owner = "";
  String name;

  Member(String name) {
    this.name = shortened(name);
  }

  abstract String descriptor();

  /** How much it counts toward filling a class. */
  abstract int size();

  /** A name that a class file can hold. */
  static String shortened(String name) {
    return name.length() <= LONGEST_NAME ? name : name.substring(0, LONGEST_NAME);
  }
}
