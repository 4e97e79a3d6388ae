/** ts-morph, loaded by `require`: an `import` would first scan all its text for the names that it exports. */
import { createRequire } from 'node:module';

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- transpilers other than tsc need it
const require = createRequire(import.meta.url);
// eslint-disable-next-line @typescript-eslint/no-require-imports
import morph = require('ts-morph');

export import Project = morph.Project;
export import ts = morph.ts;
