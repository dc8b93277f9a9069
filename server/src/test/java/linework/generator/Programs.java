package linework.generator;

import java.util.List;

/**
 * Random programs that are well typed and that end. A few end in a run-time error, which is part of
 * what back ends must agree on.
 */
public final class Programs {
  public static final List<String> LANGUAGES =
      List.of("firefly", "firefly3d", "frac", "curve", "strlang");

  private Programs() {}

  /** The source text for a seed, which is the same every time. It reads no input. */
  public static String generate(String languageId, long seed) {
    Generator generator =
        switch (languageId) {
          case "firefly" -> new FireflyGenerator(seed);
          case "firefly3d" -> new Firefly3DGenerator(seed);
          case "frac" -> new FracGenerator(seed);
          case "curve" -> new CurveGenerator(seed);
          case "strlang" -> new StrlangGenerator(seed);
          default -> throw new IllegalArgumentException(languageId);
        };
    return generator.program();
  }
}
