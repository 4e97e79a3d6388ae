// Compiles the engine's kernels into runtime-c. Run it with `npm run runtime` after changing one.
import fs from 'node:fs';
import { compileLibrary } from '../../dist/src/codegen/compile.js';

for (const [file, text] of compileLibrary()) {
  fs.writeFileSync(new URL(`../../runtime-c/${file}`, import.meta.url), text);
}
