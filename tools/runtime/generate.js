// Compiles libstatcoder into runtime-c. Run it with `npm run runtime` after changing the engine or the compiler.
import fs from 'node:fs';
import { compileLibrary } from '../../dist/src/codegen/library.js';

const RUNTIME = new URL('../../runtime-c/', import.meta.url);

const files = compileLibrary();
for (const file of fs.readdirSync(new URL('generated', RUNTIME))) {
  if (!files.has(`generated/${file}`)) fs.rmSync(new URL(`generated/${file}`, RUNTIME));
}
for (const [file, text] of files) fs.writeFileSync(new URL(file, RUNTIME), text);
