package linework.compiler.syntax.scan;

import java.util.Map;

/** What a language gives every program. It is asked only about text that has an error. */
public interface Prelude {
  /** How many arguments each built-in takes. */
  Map<String, Integer> arities();

  /** Whether the name is a built-in that only reads its arguments, and never fails. */
  boolean isPure(String name);

  /** The name of the function that a program starts in. */
  String entryPoint();
}
