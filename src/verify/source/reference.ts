/** The side that is right by definition: the source, run by Node on the engine. */
import { relative } from 'node:path';
import vm from 'node:vm';
import * as engine from '../../engine/index.js';
import { OutputOf, type Call, type SourceOutcome, type Step, type Thrown } from '../calls.js';
import { REGENERATE, VerifyError, causeOf } from '../errors.js';
import type { Output } from '../folder.js';
import { copyOf, hasHole, isRecord, sizeOf } from '../values.js';
import { ENGINE_MATH, Hooks } from './hooks.js';
import { HOOKS_NAME, instrument } from './instrument.js';
import { Modules, type Exports } from './modules.js';

/** A larger result is not worth copying and comparing. */
const LARGEST_RESULT = 2 ** 24;
const LEAST_LOADING_MILLISECONDS = 10_000;

const TIMED_OUT = Symbol('timed out');
const limited = { script: new vm.Script('work()'), context: vm.createContext({ work: undefined }) };

function within<T>(milliseconds: number, work: () => T): T | typeof TIMED_OUT {
  limited.context.work = work;
  try {
    return limited.script.runInContext(limited.context, { timeout: Math.ceil(milliseconds) }) as T;
  } catch (error) {
    if (Object(error).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return TIMED_OUT;
    throw error;
  }
}

function describeThrown(error: unknown): Thrown {
  const { name, code, message } = Object(error) as Partial<Record<keyof Thrown, unknown>>;
  const stableCode = typeof code === 'string' ? code : undefined;
  return { name: String(name), code: stableCode, message: String(message ?? error) };
}

/** A distribution, or another object with methods, cannot be copied. */
function isInstance(value: object): boolean {
  return isRecord(value) && Object.getPrototypeOf(value) !== Object.prototype;
}

/** Runs one sequence at a time. The engine's random stream is this process's own. */
export class Reference {
  private readonly hooks = new Hooks();
  private readonly modules: Modules;
  private exports: Exports | undefined;
  private results: unknown[] = [];

  constructor(
    private readonly output: Output,
    private readonly timeoutMilliseconds: number,
  ) {
    const silent = new Proxy({}, { get: () => () => {} });
    this.modules = new Modules(output.source, {
      packages: { statcoder: engine, 'statcoder/plot': {} },
      globals: { [HOOKS_NAME]: this.hooks, Math: ENGINE_MATH, console: silent },
      transformer: instrument,
    });
    const exports = this.load();
    const lost = output.manifest.entries.find(({ name }) => typeof exports[name] !== 'function');
    if (lost) this.refuse(`no longer exports the function ${lost.name}`);
  }

  beginSequence(): void {
    this.exports = undefined;
    this.results = [];
  }

  /** Undefined if it took too long or returned too much, which ends the sequence. */
  call(call: Call, milliseconds: number): Step | undefined {
    const restarts = this.exports === undefined;
    this.exports ??= this.load();
    const entry = this.exports[call.entry.name] as (...args: unknown[]) => unknown;
    const args = call.args.map((arg) =>
      copyOf(arg instanceof OutputOf ? this.results[arg.call] : arg, isInstance),
    );
    const [sizeBefore, started] = [sizeOf(args), performance.now()];
    this.hooks.reset();
    let ended = within(milliseconds, (): Pick<SourceOutcome, 'result' | 'error'> => {
      try {
        return { result: entry(...args) };
      } catch (error) {
        return { error: describeThrown(error) };
      }
    });
    if (ended === TIMED_OUT || sizeOf(ended.result) > LARGEST_RESULT) {
      if (this.hooks.outOfRange !== 'must') return undefined;
      ended = { error: { name: 'RangeError', message: 'an index is out of range' } };
    }
    // Generated code can neither return a hole nor lengthen its caller's array.
    if (hasHole(ended.result) || sizeOf(args) > sizeBefore) this.hooks.missing();
    const { outOfRange } = this.hooks;
    if (outOfRange === 'must') this.exports = undefined;
    this.results.push(copyOf(ended.result, isInstance));
    const elapsed = performance.now() - started;
    const expected = { ...copyOf({ ...ended, args }), outOfRange, milliseconds: elapsed };
    return { ...call, expected, restarts };
  }

  private load(): Exports {
    const limit = Math.max(this.timeoutMilliseconds, LEAST_LOADING_MILLISECONDS);
    let exports: Exports | typeof TIMED_OUT;
    engine.rng('default');
    try {
      exports = within(limit, () => this.modules.load());
    } catch (error) {
      return this.refuse(`failed to load: ${causeOf(error)}`);
    }
    return exports === TIMED_OUT ? this.refuse(`did not load in ${limit / 1000} s`) : exports;
  }

  private refuse(problem: string): never {
    const file = relative('.', this.output.source);
    throw new VerifyError('bad-source', `${file} ${problem}`, `Mend the source. ${REGENERATE}`);
  }
}
