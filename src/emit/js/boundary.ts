/** The exports of index.mjs, in the js and node targets: they check arguments and call the core. */
import { NamePool, asciiName, blockComment, type EntryPoint } from '../../interface/index.js';
import { readTemplate } from '../templates.js';
import { ruleOf } from './argument-rules.js';
import { tests } from './matches.js';

export { matches } from './matches.js';

const ERROR_CLASS = `class $StatcoderError extends Error {
  constructor(code, message) {
    super(message);
    this.name = 'StatcoderError';
    this.code = code;
  }
}`;

/** What a parameter's name must not hide, without the `$`. */
const HELPERS = ['adaptAndCall', 'item', 'key'];

/** The name after `as` in an export list. */
export function exportName(name: string): string {
  return /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name) ? name : JSON.stringify(name);
}

function wrapper(entry: EntryPoint, core: string, names: NamePool): string {
  const own = `$${names.claim(`entry_${asciiName(entry.name)}`)}`;
  const table = `$${names.claim(`parameters_${asciiName(entry.name)}`)}`;
  const locals = new NamePool([core.replace(/^\$/, '')], names);
  const values = entry.parameters.map(
    ({ name }) => `$${locals.claim(asciiName(name).replace(/^item\d+$/, '$&_'))}`,
  );
  const list = values.join(', ');
  const conditions = entry.parameters.map(({ shape }, i) => tests(shape, values[i]).join(' && '));
  const rules = entry.parameters.map(
    ({ name, shape }) => `  ${JSON.stringify({ name, rule: ruleOf(shape) })},`,
  );
  const checks = [
    `  const $$isReady =\n    ${conditions.join(' &&\n    ')};`,
    `  if (!$$isReady) return $adaptAndCall(${JSON.stringify(entry.name)}, ${core}, ${table}, [${list}]);`,
  ];
  return [
    ...(values.length > 0 ? [`const ${table} = [`, ...rules, '];', ''] : []),
    ...(entry.doc ? blockComment(entry.doc, '/**') : []),
    `function ${own}(${list}) {`,
    ...(values.length > 0 ? checks : []),
    `  return ${core}(${list});`,
    '}',
    `export { ${own} as ${exportName(entry.name)} };`,
  ].join('\n');
}

/**
 * The exported functions, and the class `$StatcoderError(code, message)`. Each calls the function
 * `coreName(entry)` with the source's whole argument list, every value in its shape's own form.
 * All the names that the text declares start with `$`.
 */
export function exportEntries(
  entries: readonly EntryPoint[],
  coreName: (entry: EntryPoint) => string,
): string {
  const names = new NamePool(HELPERS);
  const takesArguments = entries.some((entry) => entry.parameters.length > 0);
  return `${[
    ERROR_CLASS,
    ...(takesArguments ? [readTemplate('js/arguments.js').trimEnd()] : []),
    ...entries.map((entry) => wrapper(entry, coreName(entry), names)),
  ].join('\n\n')}\n`;
}
