/** node/addon.c: reads a call's message into C values, makes the call, and writes the reply. */
import { CInterface, hasStorage } from '../../interface/index.js';
import type { ArrayShape, CEntry, CParameter, Manifest, Shape } from '../../interface/index.js';
import { lengthRange } from '../js/matches.js';
import { renderTemplate } from '../templates.js';
import { block, callSite, counterAt, eachPart, forEach, indent, kindOf } from './c-values.js';
import { INLINE_ELEMENTS, comesBack, isListOfDoubles, twinsOf } from './message.js';

function napiType({ container }: ArrayShape): string {
  return `napi_${container.replace(/(?<=.)[A-Z]/g, '_$&').toLowerCase()}`;
}

function takeArray(api: CInterface, shape: ArrayShape, value: string, depth: number): string[] {
  const [data, length] = [`${value}.data`, `${value}.length`];
  const range = lengthRange(shape).join(', ');
  if (shape.container !== 'Array') {
    return [`${data} = sc_node_take_typed(call, ${napiType(shape)}, ${range}, &${length});`];
  }
  if (isListOfDoubles(shape))
    return [`${data} = sc_node_take_doubles(call, ${range}, &${length});`];
  const i = counterAt(depth);
  return [
    `${data} = sc_node_take_list(call, sizeof *${data}, ${range}, &${length});`,
    ...forEach(i, length, take(api, shape.element, `${data}[${i}]`, depth + 1)),
  ];
}

function take(api: CInterface, shape: Shape, value: string, depth = 0): string[] {
  if (shape.kind === 'constant' || !hasStorage(shape)) return [];
  if (shape.kind === 'scalar') return [`${value} = (${api.typeOf(shape)})sc_node_take(call);`];
  if (shape.kind === 'array') return takeArray(api, shape, value, depth);
  return [
    ...(shape.kind === 'union'
      ? [`${kindOf(shape, value)} = sc_node_take_count(call, 0, ${shape.members.length - 1});`]
      : []),
    ...eachPart(api, shape, value, (part) => take(api, part.shape, part.value, depth)),
  ];
}

/** `isArgument` lets a typed array that is still the caller's own go back uncopied. */
function put(
  api: CInterface,
  shape: Shape,
  value: string,
  isArgument: boolean,
  depth = 0,
): string[] {
  const word = (number: string): string => `sc_node_put(call, ${number});`;
  if (shape.kind === 'constant' || !hasStorage(shape)) return [];
  if (shape.kind === 'scalar') return [word(value)];
  if (shape.kind !== 'array') {
    return [
      ...(shape.kind === 'union' ? [word(kindOf(shape, value))] : []),
      ...eachPart(api, shape, value, (part) => put(api, part.shape, part.value, isArgument, depth)),
    ];
  }
  const [data, length, i] = [`${value}.data`, `${value}.length`, counterAt(depth)];
  const elements = put(api, shape.element, `${data}[${i}]`, isArgument, depth + 1);
  const inline = [word(length), ...forEach(i, length, elements)];
  if (shape.container === 'Array') return inline;
  const array = `${napiType(shape)}, ${data}, ${length}`;
  const isInline = [
    ...(isArgument ? [`!sc_node_put_borrowed(call, ${array})`] : []),
    `!sc_node_put_long(call, ${array}, sizeof *${data})`,
  ];
  return block(`if (${isInline.join(' &&\n      ')})`, inline);
}

function entryBody(api: CInterface, cEntry: CEntry): string[] {
  const { entry, parameters, resultType } = cEntry;
  const workspace = 'call->module->workspace, call->module->capacity';
  const { valueOf, measure, size, call } = callSite(api, cEntry, '&call->module->state', workspace);
  const takeOnce = (parameter: CParameter): string[] => {
    const [value, { index }] = [valueOf(parameter), parameter];
    const twins = parameters.filter((other) => twinsOf(entry, index).includes(other.index));
    if (twins.length === 0) return take(api, parameter.shape, value);
    return [
      `const int32_t first${index} = sc_node_take_count(call, 0, ${index});`,
      ...twins.map(
        (twin) => `if (first${index} == ${twin.index}) ${value} = ${valueOf(twin)}; else`,
      ),
      ...block('', take(api, parameter.shape, value)),
    ];
  };
  return [
    ...parameters.flatMap((parameter) => [
      `${api.typeOf(parameter.shape)} ${valueOf(parameter)};`,
      ...takeOnce(parameter),
    ]),
    ...measure,
    ...(entry.workspace ? [`sc_node_reserve(call, ${size});`] : []),
    'if (call->failure) return;',
    '',
    ...(resultType ? [`${resultType} result;`] : []),
    `const ${api.name}_status status = ${call};`,
    'sc_node_put(call, status);',
    ...parameters
      .filter(({ shape }) => comesBack(shape))
      .flatMap((parameter) => put(api, parameter.shape, valueOf(parameter), true)),
    ...block(`if (status == ${api.name}_OK)`, put(api, entry.result, 'result', false)),
  ];
}

export function addonSource({ name, entries }: Manifest, fingerprint: string): string {
  const api = new CInterface(name, entries);
  return renderTemplate('node/addon.c', {
    name,
    fingerprint,
    inlineElements: INLINE_ELEMENTS,
    usesState: entries.some((entry) => entry.usesState),
    entries: api.entries.map((entry) => ({
      functionName: entry.functionName,
      body: indent(entryBody(api, entry)).join('\n'),
    })),
  });
}
