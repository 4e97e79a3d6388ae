/** The node target's index.mjs: writes a call's message, calls the addon, and reads the reply. */
import { CInterface, childShapes, hasStorage, isChanged } from '../../interface/index.js';
import type { ArrayShape, CEntry, EntryPoint, Manifest, Shape } from '../../interface/index.js';
import { ruleOf } from '../js/argument-rules.js';
import { exportEntries, matches } from '../js/boundary.js';
import { property } from '../js/matches.js';
import { readTemplate, renderTemplate } from '../templates.js';
import { block, indent } from './c-values.js';
import { comesBack, isListOfDoubles, isTypedArray, twinsOf } from './message.js';

function partOf(shape: Shape, value: string, index: number): string {
  if (shape.kind === 'record') return property(value, shape.fields[index].name);
  return shape.kind === 'tuple' ? `${value}[${index}]` : value;
}

function sum(shapes: readonly Shape[], count: (shape: Shape) => number): number {
  return shapes.reduce((total, shape) => total + count(shape), 0);
}

/** At least the number of words, if every array has one element. */
function wordCount(shape: Shape): number {
  return 2 + sum(childShapes(shape), wordCount);
}

/** How many arrays of doubles a value may hold, counting any number above one as two. */
function listCount(shape: Shape): number {
  if (shape.kind !== 'array') return sum(childShapes(shape), listCount);
  return isListOfDoubles(shape) ? 1 : 2 * listCount(shape.element);
}

/** How many objects that cross by value it may hold, counted in the same way. */
function objectCount(shape: Shape): number {
  if (shape.kind === 'scalar' || shape.kind === 'constant' || isTypedArray(shape)) return 0;
  const inner = sum(childShapes(shape), objectCount);
  return shape.kind === 'union' ? inner : 1 + (shape.kind === 'array' ? 2 * inner : inner);
}

function holds(shape: Shape, test: (part: Shape) => boolean): boolean {
  return test(shape) || childShapes(shape).some((child) => holds(child, test));
}

function isCompared(shape: Shape): boolean {
  return 'compared' in shape && shape.compared === true;
}

/** Writes the statements that put one call's arguments into `words` and `arrays`. */
class Sender {
  readonly slack: number;
  readonly sharesLists: boolean;
  /** An object that is given twice would be copied twice, and neither writes nor `===` would see it as one. */
  readonly refusesSharing: boolean;
  /** Whether C must be able to tell its typed arrays apart by their addresses. */
  readonly separatesViews: boolean;
  readonly writesViews: boolean;
  private variables = 0;

  constructor(private readonly entry: EntryPoint) {
    const shapes = entry.parameters.map(({ shape }) => shape);
    this.slack = 1 + sum(shapes, wordCount);
    this.sharesLists = sum(shapes, listCount) > 1;
    const any = (test: (part: Shape) => boolean): boolean =>
      shapes.some((shape) => holds(shape, test));
    const comparesCopies = any((part) => isCompared(part) && !isTypedArray(part));
    this.refusesSharing =
      (shapes.some(comesBack) || comparesCopies) && sum(shapes, objectCount) > 1;
    this.separatesViews = any((part) => isCompared(part) && isTypedArray(part));
    this.writesViews = any((part) => isChanged(part) && isTypedArray(part));
  }

  sendArgument(index: number): string[] {
    const { name, shape } = this.entry.parameters[index];
    const lines = this.send(shape, `argument${index}`, name);
    const twins = twinsOf(this.entry, index);
    if (twins.length === 0) return lines;
    return [
      ...twins.map((i) => `if (argument${index} === argument${i}) words[at++] = ${i}; else`),
      ...block('', [`words[at++] = ${index};`, ...lines]),
    ];
  }

  private send(shape: Shape, value: string, parameter: string): string[] {
    if (shape.kind === 'constant' || !hasStorage(shape)) return [];
    if (shape.kind === 'scalar') return [`words[at++] = ${value};`];
    if (isTypedArray(shape)) return [`arrays.push(${value});`];
    const held = /^\w+$/.test(value) ? value : `v${this.variables++}`;
    const hold = held === value ? [] : [`const ${held} = ${value};`];
    if (shape.kind === 'union') {
      const arms = shape.members.flatMap((member, i) => {
        const test = i === shape.members.length - 1 ? '' : `if ${matches(member, held)} `;
        const lines = [`words[at++] = ${i};`, ...this.send(member, held, parameter)];
        return [`${i === 0 ? '' : '} else '}${test}{`, ...indent(lines)];
      });
      return [...hold, ...arms, '}'];
    }
    if (shape.kind === 'array' && isListOfDoubles(shape)) return [...hold, ...this.doubles(held)];
    const label = JSON.stringify(`${this.entry.name}: ${parameter}`);
    return [
      ...hold,
      ...(this.refusesSharing
        ? [`$claim(objects, ${held}, ${shape.written === true || isCompared(shape)}, ${label});`]
        : []),
      ...(shape.kind === 'array'
        ? this.list(shape, held, parameter)
        : childShapes(shape).flatMap((child, i) =>
            this.send(child, partOf(shape, held, i), parameter),
          )),
    ];
  }

  private doubles(array: string): string[] {
    const length = `v${this.variables++}`;
    const copy = [
      `words = $withRoom(words, at + ${length} + ${this.slack});`,
      'words[at] = at + 1;',
      'at++;',
      `for (let i = 0; i < ${length}; i++) words[at++] = ${array}[i];`,
    ];
    const start = [`const ${length} = ${array}.length;`, `words[at++] = ${length};`];
    if (!this.sharesLists) return [...start, ...copy];
    return [
      ...start,
      `if (lists.has(${array})) words[at++] = lists.get(${array});`,
      ...block('else', [`lists.set(${array}, at + 1);`, ...copy]),
    ];
  }

  private list({ element }: ArrayShape, array: string, parameter: string): string[] {
    const [i, length] = [`v${this.variables++}`, `v${this.variables++}`];
    return [
      `const ${length} = ${array}.length;`,
      `words[at++] = ${length};`,
      ...block(`for (let ${i} = 0; ${i} < ${length}; ${i}++)`, [
        `words = $withRoom(words, at + ${this.slack});`,
        ...this.send(element, `${array}[${i}]`, parameter),
      ]),
    ];
  }
}

/** An expression that reads the next value of the reply. */
function receive(shape: Shape): string {
  switch (shape.kind) {
    case 'constant':
      return JSON.stringify(shape.value) ?? 'undefined';
    case 'scalar':
      return shape.type === 'boolean' ? '$reply[$at++] !== 0' : '$reply[$at++]';
    case 'array':
      return isTypedArray(shape)
        ? `$receiveTyped(${shape.container}, arrays)`
        : `$receiveList(() => (${receive(shape.element)}))`;
    case 'tuple':
      return `[${shape.items.map(receive).join(', ')}]`;
    case 'record': {
      const fields = shape.fields.map(({ name, shape: field }) => {
        const key = name === '__proto__' ? `['${name}']` : JSON.stringify(name);
        return `${key}: ${receive(field)}`;
      });
      return `{ ${fields.join(', ')} }`;
    }
    case 'union': {
      const arms = shape.members.map((member, i) =>
        i === shape.members.length - 1 ? receive(member) : `$kind === ${i} ? ${receive(member)} : `,
      );
      return `($kind = $reply[$at++], ${arms.join('') || 'undefined'})`;
    }
  }
}

function coreFunction({ entry, functionName }: CEntry): string {
  const sender = new Sender(entry);
  const values = entry.parameters.map((_, i) => `argument${i}`);
  const changed = entry.parameters.flatMap(({ shape }, i) =>
    comesBack(shape) ? [{ shape, value: values[i], rule: `$rule${i}_${functionName}` }] : [],
  );
  const body = [
    'const arrays = [];',
    ...(sender.sharesLists ? ['const lists = new Map();'] : []),
    ...(sender.refusesSharing ? ['const objects = new Map();'] : []),
    `let words = $borrowWords(${sender.slack});`,
    'let at = 0;',
    ...entry.parameters.flatMap((_, i) => sender.sendArgument(i)),
    ...(sender.separatesViews
      ? [
          `const given = $separateViews(arrays, ${sender.writesViews}, ${JSON.stringify(entry.name)});`,
        ]
      : []),
    `const status = $openReply($addon.${functionName}(words, arrays) ?? words, at);`,
    ...(sender.separatesViews ? ['Object.assign(arrays, given);'] : []),
    ...changed.map(({ shape, value }) => `const ${value}After = ${receive(shape)};`),
    `const result = status === 0 ? ${receive(entry.result)} : undefined;`,
    '$closeReply();',
    ...changed.map(({ rule, value }) => `$update(${rule}, ${value}, ${value}After);`),
    'if (status !== 0) throw $errorFor(status);',
    'return result;',
  ];
  return [
    ...changed.map(({ shape, rule }) => `const ${rule} = ${JSON.stringify(ruleOf(shape))};`),
    ...block(`function $$${functionName}(${values.join(', ')})`, body),
  ].join('\n');
}

export function nodeModule({ name, entries, failures }: Manifest, fingerprint: string): string {
  const api = new CInterface(name, entries);
  const coreName = (entry: EntryPoint): string =>
    `$$${api.entries[entries.indexOf(entry)].functionName}`;
  const changes = entries.some(({ parameters }) => parameters.some((p) => isChanged(p.shape)));
  const compares = entries.some(({ parameters }) =>
    parameters.some((p) => holds(p.shape, isCompared)),
  );
  return renderTemplate('node/index.mjs', {
    name,
    fingerprint,
    failures: failures.map(({ status, name, code, message }) =>
      JSON.stringify([status, { name, code, message }]),
    ),
    sections: [
      readTemplate('js/message.js'),
      ...(changes || compares ? [readTemplate('js/write-back.js')] : []),
      ...(compares ? [readTemplate('js/identity.js')] : []),
      ...api.entries.map(coreFunction),
      exportEntries(entries, coreName),
    ].map((text) => text.trimEnd()),
  });
}
