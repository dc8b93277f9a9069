// npm run bench [-- ROW…]: measures each row beside its peer, as in docs/performance.md.
import { cpus, totalmem } from "node:os";
import { removeFolder, scratchFolder } from "../support/scratch.mjs";
import { warmCommand } from "./commands.mjs";
import { causes } from "./rows/causes.mjs";
import { commands } from "./rows/commands.mjs";
import { compare } from "./rows/compare.mjs";
import { grade } from "./rows/grade.mjs";
import { debugging } from "./rows/debugger.mjs";
import { diagnostics, features, fixes, memory, queries, start } from "./rows/editor.mjs";
import { drag } from "./rows/drag.mjs";
import { editions } from "./rows/editions.mjs";
import { fractal, fractalImage } from "./rows/fractal.mjs";
import { gif, turntable } from "./rows/gif.mjs";
import { kernels } from "./rows/kernels.mjs";
import { plot } from "./rows/plot.mjs";
import { loop, preview, smallImage } from "./rows/preview.mjs";
import { replays } from "./rows/replays.mjs";
import { filters, strings } from "./rows/text.mjs";
import { keystroke } from "./rows/vscode.mjs";

const rows = {
  preview,
  drag,
  keystroke,
  fractal,
  fractalImage,
  loop,
  smallImage,
  diagnostics,
  fixes,
  features,
  queries,
  start,
  memory,
  kernels,
  filters,
  strings,
  gif,
  turntable,
  editions,
  debugging,
  replays,
  compare,
  causes,
  grade,
  commands,
  plot,
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(rows);
const unknown = chosen.find((name) => !(name in rows));
if (unknown) {
  console.error(
    `There is no row called ${unknown}. The rows are: ${Object.keys(rows).join(", ")}.`,
  );
  process.exit(2);
}

const folder = scratchFolder();
try {
  warmCommand(folder);
  console.log(
    `${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GB. Each figure is a median (95th percentile).\n`,
  );
  console.log("| work | Linework | beside | peer | ratio |\n| --- | --- | --- | --- | --- |");
  for (const name of chosen) {
    for await (const line of rows[name](folder)) console.log(line);
  }
} finally {
  removeFolder(folder);
}
