/** Classes with fields, constructors, accessors and a base, and the uses of their instances. */
import { statement, statements } from './statements.js';
import { code } from './tree.js';

const number = (scope) => scope.make('number');

/** The scope of a member's body, where `fields` can be read and assigned. */
function memberScope(scope, fields, ...parameters) {
  const names = [...fields.map((field) => `this.${field}`), ...parameters];
  return scope.inner(...names.map((name) => ({ name, type: 'number' }))).with({
    jumps: [],
    returns: undefined,
    collecting: undefined,
    nesting: 1,
    depth: 1,
    isInClass: true,
  });
}

export function classDeclaration(scope, choices) {
  const base = choices.chance(0.7) ? scope.find(({ fields }) => fields) : undefined;
  const [name, given, value] = ['Shape', 'given', 'value'].map(scope.fresh);
  const fields = [...(base?.fields ?? [])];
  const members = [];
  const inside = (...parameters) => memberScope(scope, fields, ...parameters);

  const kept = choices.chance(0.5) ? scope.fresh('kept') : undefined;
  const second = kept ? `public ${kept}: number` : `${value}: number`;
  const parameters = code`${given}: number, ${second} = ${number(memberScope(scope, [], given))}`;
  const callsBase = base && code`super(${number(memberScope(scope, [], given))});\n`;
  for (let count = choices.between(1, 2); count > 0; count--) {
    const field = scope.fresh('field');
    members.push(code`${field}: number = ${number(inside())};`);
    fields.push(field);
  }
  if (!base || choices.chance(0.7)) {
    if (kept) fields.push(kept);
    const body = statements(inside(given), 0, 2);
    members.push(code`constructor(${parameters}) {\n${callsBase ?? ''}${body}}`);
  }
  if (choices.chance(0.3)) {
    members.push(
      code`static ${scope.fresh('limit')}: number = ${number(scope.with({ depth: 1 }))};`,
    );
  }
  if (!base || choices.chance(0.5))
    members.push(code`get size(): number { return ${number(inside())}; }`);
  if (!base || choices.chance(0.7)) {
    const own = inside(value).with({ returns: 'number' });
    const inherited = base && choices.chance(0.6) ? code` + super.step(${number(own)})` : '';
    const body = code`${statements(own, 0, 2)}return ${number(own)}${inherited};`;
    members.push(code`step(${value}: number): number {\n${body}\n}`);
  }
  scope.variables.push({ name, fields });
  return code`class ${name}${base ? ` extends ${base.name}` : ''} {\n${members.map(statement)}}`;
}

function made(scope) {
  const found = scope.find(({ fields }) => fields);
  return found && { ...found, name: code`new ${found.name}(${number(scope)})` };
}

export function instanceDeclaration(scope) {
  const [instance, name] = [made(scope), scope.fresh('shape')];
  if (!instance) return undefined;
  scope.variables.push({ name, holds: instance.fields });
  for (const field of instance.fields)
    scope.variables.push({ name: `${name}.${field}`, type: 'number' });
  return code`const ${name} = ${instance.name};`;
}

/** A number from an instance: one that has a name, a new one, or either of two new ones. */
export function instanceUse(scope, choices) {
  const named = choices.chance(0.5) && scope.find(({ holds }) => holds);
  const instance = named || made(scope);
  if (!instance) return undefined;
  if (!named && choices.chance(0.3)) return code`${instance.name}.${choices.pick(instance.fields)}`;
  const object = choices.chance(0.2)
    ? code`(${scope.make('boolean')} ? ${instance.name} : ${made(scope).name})`
    : instance.name;
  return choices.chance(0.4) ? code`${object}.size` : code`${object}.step(${number(scope)})`;
}
