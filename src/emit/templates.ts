/** The whole-file skeletons in the package's templates folder. */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type Handlebars from 'handlebars';

const require = createRequire(import.meta.url);

/** A file that is shipped in the package, wherever that is installed. */
export function packagePath(path: string): string {
  return join(dirname(require.resolve('statcoder/package.json')), path);
}

/** With Unix line ends even where git checked it out with others. */
export function readTemplate(name: string): string {
  return readFileSync(packagePath(`templates/${name}`), 'utf8').replaceAll('\r\n', '\n');
}

/** Fills in `templates/NAME.hbs`. Nothing is escaped, and a missing field is an error. */
export function renderTemplate(name: string, fields: object): string {
  // The single-file build loads in a third of the time.
  const handlebars = require('handlebars/dist/handlebars.min.js') as typeof Handlebars;
  return handlebars.compile(readTemplate(`${name}.hbs`), { noEscape: true, strict: true })(fields);
}
