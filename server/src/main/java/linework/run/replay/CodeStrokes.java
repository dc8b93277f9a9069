package linework.run.replay;

import java.util.BitSet;
import java.util.List;
import linework.base.source.Span;

/**
 * A piece of code, and the strokes or the text that were made while it ran.
 *
 * @param strokes a bit for each stroke, from the first one that was asked about
 * @param text in a text program, a bit for each UTF-16 unit of each {@linkplain Write.Details
 *     output}
 */
public record CodeStrokes(Span span, BitSet strokes, List<BitSet> text) {}
