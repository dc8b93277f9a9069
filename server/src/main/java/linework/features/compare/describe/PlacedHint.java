package linework.features.compare.describe;

import linework.base.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * What a learner is told about a drawing that differs.
 *
 * @param place the code that gave the wrong value
 */
public record PlacedHint(String sentence, @Nullable Span place) {}
