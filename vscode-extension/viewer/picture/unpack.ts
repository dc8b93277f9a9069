import type { AimedView, PackedImage, PackedStrokes, Scene, Vector, SceneRequest } from "../scene";
import { along } from "./vector";

/** A scene's drawing, ready to paint. */
export interface Artwork {
  /** The one view that a big drawing was simplified for. */
  view?: AimedView;
  strokes?: Line[];
  image?: Image;
  sketch?: Line[];
  /** A wider view of the same big drawing, to fill what a pan or zoom uncovers. */
  surround?: Artwork;
  /** Equal for two views of the same strokes. */
  subject: string;
}

/** A line with two points, or a curve with four. */
export interface Line {
  points: Vector[];
  /** As 0xRRGGBB. Black stands for the theme's ink. */
  color: number;
  lit: boolean;
}

export type Image = Omit<PackedImage, "planes"> & { planes: Uint8Array };

export async function unpack(
  scene: Scene,
  request?: SceneRequest,
  previous?: Artwork,
): Promise<Artwork | undefined> {
  if (!scene.drawing) return undefined;
  const { view, strokes, image, sketch, frames } = scene.drawing;
  const subject = [scene.run, scene.strokeCount, frames[0].time, request?.upTo, scene.lit].join();
  const candidates = previous?.subject === subject ? [previous.surround, previous] : [];
  const surround = candidates.reduce(
    (best, other) => (fitness(other, scene) > fitness(best, scene) ? other : best),
    undefined,
  );
  return {
    view,
    strokes: strokes && lines(strokes, scene.medium),
    image: image && { ...image, planes: await inflate(image.planes) },
    sketch: sketch && lines(sketch, scene.medium),
    surround: surround && { ...surround, surround: undefined },
    subject,
  };
}

export function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

/** The best surround is the view most like the one that fits the whole drawing. */
function fitness(artwork: Artwork | undefined, { fit }: Scene): number {
  const target = artwork?.view?.target;
  if (!target) return -Infinity;
  return (
    -Math.abs(Math.log(target.height / fit.height)) -
    Math.hypot(target.x - fit.x, target.y - fit.y) / fit.height
  );
}

export function lines(packed: PackedStrokes, medium: Scene["medium"]): Line[] {
  const { origin, count } = packed;
  const numbers = new Float32Array(fromBase64(packed.points).buffer);
  const colors = fromBase64(packed.colors ?? "");
  const lit = fromBase64(packed.lit ?? "");
  let next = 0;
  const read = () => numbers[next++] ?? 0;
  const isFlat = medium !== "space";
  const start = isFlat ? { ...origin, z: 0 } : origin;
  const point = () => along(start, { x: read(), y: read(), z: isFlat ? 0 : read() }, origin.height);
  const channel = (index: number) => colors[index] ?? 0;

  let pen: Vector = origin;
  return Array.from({ length: count }, (_, index) => {
    if (Number.isNaN(numbers[next])) {
      next++;
      pen = point();
    }
    return {
      points:
        medium === "curves" ? [pen, point(), point(), (pen = point())] : [pen, (pen = point())],
      color: (channel(3 * index) << 16) | (channel(3 * index + 1) << 8) | channel(3 * index + 2),
      lit: ((lit[index >> 3] ?? 0) & (1 << (index & 7))) !== 0,
    };
  });
}

async function inflate(base64: string): Promise<Uint8Array> {
  const stream = new Blob([fromBase64(base64)])
    .stream()
    .pipeThrough(new DecompressionStream("deflate"));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}
