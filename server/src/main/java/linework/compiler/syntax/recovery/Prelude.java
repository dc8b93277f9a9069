package linework.compiler.syntax.recovery;

import java.util.Map;
import java.util.function.Supplier;

/**
 * What every program of a language starts with, which helps to tell what broken text meant.
 *
 * @param emptyMain the smallest {@code main}
 * @param functions how many arguments each built-in takes; asked only at a syntax error
 */
public record Prelude(String emptyMain, Supplier<Map<String, Integer>> functions) {}
