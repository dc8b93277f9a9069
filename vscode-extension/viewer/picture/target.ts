import type { Comparison, PackedStrokes, Scene } from "../scene";
import type { Pen } from "./pen";
import { faded, shownColor } from "./theme";
import { type Line, lines } from "./unpack";

const unpacked = new WeakMap<PackedStrokes, Line[]>();

/** The comparison to paint. Of several pictures, only the last is compared. */
export function shownComparison(scene: Scene | undefined): Comparison | undefined {
  return scene && scene.picture >= scene.pictures.length - 1 ? scene.comparison : undefined;
}

/**
 * Paints what lies under a drawing: its target, dashed where it is missing, and ticks across the
 * extra ink. The two differ in shape, so that nobody needs to tell their colours apart.
 *
 * @param ghost the frame of the target that shows now
 * @param isStill whether the drawing has stopped changing
 */
export function paintTarget(
  pen: Pen,
  scene: Scene,
  ghost: PackedStrokes | undefined,
  isStill: boolean,
): void {
  const comparison = shownComparison(scene);
  if (!comparison) return;
  const { targetFrames, missing, extra } = comparison;
  const { theme, context } = pen;

  function paint(
    strokes: PackedStrokes | undefined,
    width: number,
    color: (own: number) => number,
    dashes: number[] = [],
  ): void {
    if (!strokes) return;
    const all =
      unpacked.get(strokes) ?? lines(strokes, scene.medium === "space" ? "space" : "lines");
    unpacked.set(strokes, all);
    context.save();
    context.setLineDash(dashes);
    if (dashes.length > 0) context.lineCap = "butt";
    for (const line of all) pen.stroke(line.points, color(line.color), width);
    pen.lift();
    context.restore();
  }

  // Wide marks would run together on a dense drawing.
  const isDense = (strokes?: PackedStrokes) => (strokes?.count ?? 0) > 3000;
  paint(ghost, isDense(ghost) ? 2 : 6, (own) =>
    faded(shownColor(own, theme, theme.ink), theme.paper, theme.dimmed / 2),
  );
  // The marks belong to one frame, and would mislead while the others play.
  if (targetFrames && !isStill) return;
  paint(missing, 1.5, (own) => shownColor(own, theme, theme.blue), [5, 4]);
  if (!isStill) return;
  const width = isDense(extra) ? 5 : 9;
  paint(extra, width, () => faded(theme.red, theme.paper, theme.dimmed / 2));
  paint(extra, width, () => theme.red, [1.5, 6]);
}
