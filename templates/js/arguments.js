/** The name of an array's class, in any realm; undefined for what is no array. */
function $containerOf(value) {
  if (Array.isArray(value)) return 'Array';
  return ArrayBuffer.isView(value) && 'length' in value ? value[Symbol.toStringTag] : undefined;
}

function $isRecord(value) {
  return typeof value === 'object' && value !== null && $containerOf(value) === undefined;
}

function $describe(value) {
  const container = $containerOf(value);
  if (container) return `${/^[AI]/.test(container) ? 'an' : 'a'} ${container} of ${value.length}`;
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'bigint') return `${value}n`;
  return $isRecord(value) ? 'an object' : Object.is(value, -0) ? '-0' : String(value);
}

function $isConstant(wanted, value) {
  if (typeof wanted !== 'object' || wanted === null) return Object.is(wanted, value);
  if (Array.isArray(wanted)) {
    if (!$containerOf(value) || value.length !== wanted.length) return false;
    return wanted.every((item, i) => $isConstant(item, value[i]));
  }
  if (!$isRecord(value)) return false;
  const own = (key) => (Object.hasOwn(wanted, key) ? wanted[key] : undefined);
  return Object.keys({ ...wanted, ...value }).every((key) => $isConstant(own(key), value[key]));
}

function $isScalar({ type, range }, value) {
  if (type === 'boolean') return typeof value === 'boolean';
  if (!range) return typeof value === 'number';
  return Number.isInteger(value) && value >= range[0] && value <= range[1];
}

/** Whether a value is of a rule's kind and length, whatever is inside it. */
function $hasOutline(rule, value) {
  if (rule.kind === 'scalar') return $isScalar(rule, value);
  if (rule.kind === 'constant') return $isConstant(rule.value, value);
  if (rule.kind === 'record') return $isRecord(value);
  if (rule.kind === 'union') return rule.members.some((member) => $hasOutline(member, value));
  if (!rule.containers.includes($containerOf(value))) return false;
  return value.length >= rule.range[0] && value.length <= rule.range[1];
}

/** Brings the arguments of one call into the form that was compiled, or says what is wrong. */
class $Arguments {
  /** Each copy by its original, so that two names for one array still see each other's writes. */
  copies = new Map();
  originals = new Map();
  written = [];
  /** How far the values were from their rules: the nearest member of a union is the one meant. */
  distance = 0;
  problem = undefined;

  refuse(rule, value) {
    this.problem = { path: '', text: `must be ${rule.wanted}, not ${$describe(value)}` };
  }

  adapt(rule, value) {
    if (!$hasOutline(rule, value)) return this.refuse(rule, value);
    if (rule.kind === 'constant') return value;
    if (rule.kind === 'union') return this.adapt(this.choose(rule, value), value);
    if (rule.kind !== 'scalar') return this.adaptObject(rule, value);
    return rule.type === 'single' ? Math.fround(value) : rule.range ? value + 0 : value;
  }

  choose({ members }, value) {
    const fitting = members.filter((member) => $hasOutline(member, value));
    if (fitting.length === 1) return fitting[0];
    const distances = fitting.map((member) => {
      const trial = new $Arguments();
      trial.adapt(member, value);
      return trial.problem ? Infinity : trial.distance;
    });
    return fitting[distances.indexOf(Math.min(...distances))];
  }

  adaptObject(rule, value) {
    const [given, wanted] = [$containerOf(value), rule.containers?.[0]];
    if (given === wanted && given !== undefined && given !== 'Array') {
      const Typed = globalThis[wanted];
      return value instanceof Typed
        ? value
        : new Typed(value.buffer, value.byteOffset, value.length);
    }
    const copy = rule.fields ? this.copyRecord(rule, value) : this.copyArray(rule, value);
    if (this.problem) return undefined;
    if (given !== wanted) this.distance++;
    const same = (other) =>
      $containerOf(other) === wanted &&
      (wanted
        ? copy.every((item, i) => Object.is(item, other[i]))
        : rule.fields.every(({ name }) => Object.is(copy[name], other[name])) &&
          (!rule.exact || Object.keys(other).every((name) => Object.hasOwn(copy, name))));
    if (same(value)) return value;
    const earlier = this.copies.get(value) ?? [];
    const chosen = earlier.find(same) ?? copy;
    if (chosen === copy) this.copies.set(value, [...earlier, copy]);
    this.originals.set(chosen, value);
    if (rule.written) this.written.push([rule, chosen]);
    return chosen;
  }

  copyArray({ containers, element, items }, value) {
    const copy = new globalThis[containers[0]](value.length);
    for (let i = 0; i < value.length; i++) {
      const item = value[i];
      const isReady = element?.type === 'double' && typeof item === 'number';
      copy[i] = isReady ? item : this.adapt(element ?? items[i], item);
      if (this.problem) return this.locate(`[${i}]`);
    }
    return copy;
  }

  copyRecord({ fields }, value) {
    const entries = [];
    for (const { name, rule } of fields) {
      const field = this.adapt(rule, value[name]);
      if (this.problem) return this.locate(`.${name}`);
      if (name in value) entries.push([name, field]);
    }
    this.distance += Math.max(0, Object.keys(value).length - entries.length);
    return Object.fromEntries(entries);
  }

  locate(step) {
    this.problem.path = step + this.problem.path;
  }

  writeBack() {
    const restore = (value) => this.originals.get(value) ?? value;
    for (const [{ fields }, copy] of this.written) {
      const original = restore(copy);
      for (const key of fields ? Object.keys(copy) : copy.keys()) {
        if (!Object.is(original[key], restore(copy[key]))) original[key] = restore(copy[key]);
      }
    }
  }
}

/** The slower way in, for arguments that are not exactly as compiled. */
function $adaptAndCall(entry, core, parameters, values) {
  const call = new $Arguments();
  const adapted = parameters.map(({ name, rule }, i) => {
    const value = call.adapt(rule, values[i]);
    if (call.problem === undefined) return value;
    const { path, text } = call.problem;
    throw new $StatcoderError('invalid-argument', `${entry}: ${name}${path} ${text}`);
  });
  try {
    return core(...adapted);
  } finally {
    call.writeBack();
  }
}
