package linework.backend.jvm.assembly;

/** A variable of one {@link Routine}. Two are the same only if they are the same object. */
public final class Local {
  final String name;
  final Class<?> type;

  public Local(String name, Class<?> type) {
    this.name = Member.shortened(name);
    this.type = type;
  }

  public Class<?> type() {
    return type;
  }
}
