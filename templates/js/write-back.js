/** Refuses an object that is reached twice, and written to or compared: C gets a copy for each way to it. */
function $claim(objects, object, mustBeOne, parameter) {
  const hadToBeOne = objects.get(object);
  if (hadToBeOne !== undefined && (hadToBeOne || mustBeOne)) {
    const cause =
      'is or holds an object that is given twice, and that the call may change or compare';
    throw new $StatcoderError('invalid-argument', `${parameter} ${cause}; pass a copy`);
  }
  objects.set(object, mustBeOne);
}

/** Gives an argument its contents after the call, keeping the caller's objects where it can. */
function $update(rule, before, after) {
  if (rule.kind === 'constant') return before;
  if (typeof after !== 'object' || ArrayBuffer.isView(after)) return after;
  if (rule.kind === 'union') {
    const [was, is] = [before, after].map((value) => new $Arguments().choose(rule, value));
    return was === is ? $update(is, before, after) : after;
  }
  if (!rule.fields && before.length !== after.length) return after;
  let isSame = true;
  for (let i = 0; i < (rule.fields ?? after).length; i++) {
    const key = rule.fields ? rule.fields[i].name : i;
    const inner = rule.element ?? rule.items?.[i] ?? rule.fields[i].rule;
    after[key] = $update(inner, before[key], after[key]);
    if (Object.is(before[key], after[key])) continue;
    if (rule.written) before[key] = after[key];
    else isSame = false;
  }
  return isSame ? before : after;
}
