/**
 * How a drawing is seen, in the preview and in every export. Start at {@link Viewport#draw}:
 *
 * <pre>
 * StrokeSource → Projector (through a Lens) → Clipper → Pen
 * </pre>
 *
 * <p>A {@link Camera} says where to look from, and {@link Fit} how close. Whatever needs strokes in
 * pixels is a {@link Pen}: an image, an SVG, a plot, the {@link Ruler} and the {@link Picker}.
 *
 * <p>{@link FractalStrokes} is the source for a fractal of any depth. A {@link FractalWalk} finds
 * its pieces in view, and a {@link FractalPainter} gives them to the pen, the small ones as a
 * {@link Stipple}. A pen that takes only lines gets {@link FractalLines}.
 */
@NullMarked
package linework.drawing.view;

import org.jspecify.annotations.NullMarked;
