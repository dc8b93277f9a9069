package linework.run.replay;

import java.util.BitSet;
import linework.base.source.Span;

/**
 * A piece of code, and the strokes that were made while it ran.
 *
 * @param strokes a bit for each stroke, from the first one that was asked about
 */
public record CodeStrokes(Span span, BitSet strokes) {}
