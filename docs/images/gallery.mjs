// node docs/images/gallery.mjs: draws the README's gallery from the examples, with the built command.
import { mkdirSync } from "node:fs";
import { join, parse } from "node:path";
import { root, run } from "../../.tasks/programs.mjs";

const shown = [
  "firefly/wind.ff",
  "firefly3d/conch.ff3d",
  "frac/meadow.frac",
  "curve/marbles.cv",
  "firefly/rose.ff",
  "firefly/harmonograph.ff",
  "firefly3d/shell.ff3d",
  "firefly3d/tree.ff3d",
  "frac/plant.frac",
  "frac/tiling.frac",
  "curve/flower.cv",
  "curve/silk.cv",
];

const folder = join(root, "docs/images/gallery");
mkdirSync(folder, { recursive: true });
for (const example of shown) {
  const image = join(folder, `${parse(example).name}.png`);
  const words = [
    "render",
    join("examples", example),
    "-o",
    image,
    "--size",
    "400x400",
    "--fit",
    "ink",
    "--stroke-width",
    "0.8",
  ];
  run(process.execPath, [join(root, "server/launcher/linework.mjs"), ...words]);
}
