import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { linework, run } from "../commands.mjs";
import { ENOUGH, line, onceIn, sampleInTurn } from "../measure.mjs";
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
  const [a, b] = await sampleInTurn(ENOUGH, [ours, onceIn(4, theirs)]);
  // This fails unless both have the same pixels and delays.
  run(["gifdiff", "dragon.gif", "peer.gif"], { cwd });
  yield line(`\`grow\` of a ${DEPTH}-level dragon to GIF`, a, "GraphicsMagick and gifsicle", b);
}
