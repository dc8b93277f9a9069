/**
 * Where two drawings differ, whatever their strokes. Start at {@link InkDifference#between}: it
 * asks a {@link SegmentTree} of each {@link Ink} which parts of the other it does not cover, and
 * {@link FineDetail} and {@link OddMarks} find what differs within the tolerance. A {@link Survey}
 * lists all the parts that differ. The tree searches the ink's {@link SegmentGroup}s, and in dense
 * ink first asks its {@link InkedCells}.
 */
@NullMarked
package linework.features.compare.ink;

import org.jspecify.annotations.NullMarked;
