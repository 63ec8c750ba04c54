// `npm run extract`: writes src/proved/generated again from the Coq checkers.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ENTRY_POINTS } from "./extract/entry-points.js";
import { generate } from "./extract/generate.js";
import { generated } from "./extract/seal.js";
import { build, coqVersion, INSTALL } from "./prove/coq.js";

if (coqVersion() === undefined) {
  console.error(`This needs Coq 8.16 and make. On Debian 12, run: ${INSTALL}`);
  process.exit(1);
}
await build(Object.keys(ENTRY_POINTS));
const files = await generate();
rmSync(generated, { recursive: true, force: true });
mkdirSync(generated, { recursive: true });
for (const [name, text] of files) writeFileSync(join(generated, name), text);
console.log(`Wrote ${files.size} files in src/proved/generated.`);
