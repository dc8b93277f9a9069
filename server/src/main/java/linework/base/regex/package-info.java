/**
 * Regular expressions over UTF-8, which match as PCRE2's do, because native programs use PCRE2.
 *
 * <p>Start at {@link Regex#compile}. The {@link PatternParser} reads a pattern into {@link Term}s.
 * The {@link PatternCompiler} turns those into instructions for a {@link Backtracker}, and the
 * {@link Finder} runs it at the offsets where a match could start. A {@link FailureTracer} tells
 * how far a pattern got where it found no match.
 *
 * <p>No Java library will do. {@code java.util.regex} overflows the stack on a long text, and has
 * no recursion or conditions. Joni has Ruby's rules for captures in called and repeated groups, and
 * no limit on its memory.
 */
@NullMarked
package linework.base.regex;

import org.jspecify.annotations.NullMarked;
