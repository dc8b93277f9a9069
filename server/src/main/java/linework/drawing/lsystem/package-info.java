/**
 * L-systems as plain data, and what can be known of one without expanding it. The checker and the
 * running program share this, so they agree on how many lines a depth makes.
 *
 * <p>A {@link PieceTable} describes a picture of any depth as a {@link Fractal}: for each symbol
 * and depth, a {@link Piece} holds its lines' count, their bounds and where its parts lie.
 */
@NullMarked
package linework.drawing.lsystem;

import org.jspecify.annotations.NullMarked;
