// usage: node call-module.mjs INDEX.mjs CALLS. The other half is src/verify/generated/module-runner.ts.
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { deserialize, serialize } from 'node:v8';

const [index, callsFile] = process.argv.slice(2);

/** Gives each typed array memory of its own, and shares nothing with the original. */
function copyOf(value) {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(copyOf);
  if (ArrayBuffer.isView(value)) return value.slice();
  return Object.fromEntries(Object.entries(value).map(([name, field]) => [name, copyOf(field)]));
}

function outcomeOf(entry, args) {
  try {
    return { result: entry(...args), args };
  } catch (error) {
    const code = typeof error.code === 'string' ? error.code : undefined;
    return { error: { name: error.name, code, message: error.message }, args };
  }
}

/** Waits until it is written, so that a crash in the next call cannot lose it. */
function send(reply) {
  const bytes = serialize(reply);
  const length = Buffer.alloc(4);
  length.writeUInt32LE(bytes.length);
  return new Promise((done) => process.stdout.write(Buffer.concat([length, bytes]), done));
}

let module;
let instances = 0;
const kept = new Map();
for (const { name, args, restarts, position, isKept } of deserialize(readFileSync(callsFile))) {
  if (restarts || !module) module = await import(`${pathToFileURL(index)}?${instances++}`);
  if (position === 0) kept.clear();
  const values = args.map((arg) => copyOf('output' in arg ? kept.get(arg.output) : arg.value));
  const outcome = outcomeOf(module[name], values);
  if (isKept) kept.set(position, copyOf(outcome.result));
  await send(outcome);
}
