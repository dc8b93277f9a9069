package linework.engine;

import linework.ir.Program;

/** The JVM bytecode of a program, as text. */
public final class Listing {
  private Listing() {}

  public static String of(Program program) {
    return program.toString();
  }
}
