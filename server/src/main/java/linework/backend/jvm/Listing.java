package linework.backend.jvm;

import linework.backend.jvm.assembly.Assembly;
import linework.backend.runtime.Context;
import linework.backend.runtime.Settings;
import linework.backend.runtime.World;
import linework.compiler.ir.Program;

/** The JVM bytecode of a program, as text. */
public final class Listing {
  private static final String LEGEND =
      """
      // `start` runs first. Each function takes one more argument, `depth`: how many calls are open.
      // A large number passed last is a place in the source: its start times 2^32, plus its end.

      """;

  private Listing() {}

  public static String of(Program program) {
    Settings settings = Settings.COMMAND_LINE;
    World world = World.of(new Context(new SilentHost(new SilentCanvas()), settings));
    return LEGEND
        + RunThread.start(
                settings,
                () -> Compiler.compile(program, world, null, Assembly.METHOD_SIZE).listing())
            .join();
  }
}
