// npm run build
import { buildAll } from "./all.mjs";

await buildAll();
