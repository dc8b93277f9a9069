import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { linework, run } from "../commands.mjs";
import { line, onceIn, sampleInTurn } from "../measure.mjs";
import { dragon } from "../programs.mjs";

const DEPTH = 15;

/** The peer gets each frame as a finished BMP, so its time holds no expanding and no drawing. */
export async function* gif(cwd) {
  writeFileSync(join(cwd, "dragon.frac"), dragon(`grow(dragon, ${DEPTH})`));
  const ours = () => run([linework, "run", "dragon.frac"], { cwd }).milliseconds;
  ours();
  const frames = Array.from({ length: DEPTH }, (_, frame) => `frame${frame}`);
  run(
    ["gm", "convert", "dragon.gif", "-coalesce", "-type", "TrueColor", "+adjoin", "frame%d.bmp"],
    { cwd },
  );

  const convert = (frame) =>
    run(["gm", "convert", `${frame}.bmp`, `${frame}.gif`], { cwd }).milliseconds;
  const gifsicle = [
    "gifsicle",
    "--delay=50",
    "--loop",
    ...frames.map((frame) => `${frame}.gif`),
    "-o",
    "peer.gif",
  ];
  const theirs = () =>
    frames.map(convert).reduce((a, b) => a + b) + run(gifsicle, { cwd }).milliseconds;
  const [a, b] = await sampleInTurn(9, [ours, onceIn(3, theirs)]);
  // This fails unless both have the same pixels and delays.
  run(["gifdiff", "dragon.gif", "peer.gif"], { cwd });
  yield line(`\`grow\` of a ${DEPTH}-level dragon to GIF`, a, "GraphicsMagick and gifsicle", b);
}

const triangles = `int main() {
  repeat 100000 {
    setPenColor((toInt(random() * 4.0) * 60, 80, 120));
    float far = 30.0 * random();
    setPen(false); forward(far); setPen(true);
    repeat 3 { forward(1.0); rotate("left", 120); }
    setPen(false); forward(-far); setPen(true);
    rotate("left", random() * 180.0);
    rotate("up", random() * 180.0);
  }
  return 0;
}`;

export async function* turntable(cwd) {
  writeFileSync(join(cwd, "triangles.ff3d"), triangles);
  const render = (out) => () =>
    run([linework, "render", "triangles.ff3d", "--size", "600", "-o", out], { cwd }).milliseconds;
  const [turn, still] = await sampleInTurn(3, [render("turn.gif"), render("still.png")]);
  yield line("a turntable GIF of 100,000 triangles", turn, "a PNG of one view", still);
}
