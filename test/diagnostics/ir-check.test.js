import { describe, expect, it } from 'vitest';
import { analyse } from '../../dist/src/analyzer/index.js';
import * as ir from '../../dist/src/ir/index.js';
import { save } from './support.js';

const file = save(`
  const table = Float64Array.of(1, 2, 3);
  function twice(x: number) { return 2 * x; }
  export function main(x: number) {
    let total = 0;
    const point = { x };
    for (let i = 0; i < 3; i++) {
      if (total > 9) break;
      total += twice(table[i]);
      point.x = total;
    }
    return total + point.x;
  }`);

/** A sound program, and handles on the parts that the cases break. */
function sample() {
  const program = analyse({ file, entries: [], target: 'c' });
  const [main, twice] = ['main', 'twice'].map((name) =>
    program.functions.find((func) => func.name === name),
  );
  const nodes = [];
  ir.eachStatement(main.body, (node) => nodes.push(node));
  ir.eachExpression(main.body, (node) => nodes.push(node));
  return { program, main, twice, first: (kind) => nodes.find((node) => node.kind === kind) };
}

// prettier-ignore
const STRUCTURE = [
  [/lacks code that was refused/, ({ twice }) => (twice.refused = true)],
  [/can end without a return/, ({ main }) => main.body.pop()],
  [/can end without a return/, ({ main, first }) => (main.body.pop(), (first('loop').condition = ir.TRUE))],
  [/uses total outside its scope/, ({ main }) => main.body.shift()],
  [/uses total outside its scope/, ({ main }) => (main.body[0] = ir.when(ir.TRUE, [main.body[0]]))],
  [/declares total twice/, ({ main }) => main.body.unshift(main.body[0])],
  [/assigns the constant total/, ({ first }) => (first('assign').variable.mutable = false)],
  [/breaks out of nothing/, ({ first }) => (first('break').label = { name: 'loop' })],
  [/continues no loop/, ({ main, first }) => main.body.push({ ...first('break'), kind: 'continue' })],
  [/rethrows outside a handler/, ({ main }) => main.body.push({ kind: 'rethrow' })],
  [/more than assignments/, ({ first }) => first('loop').update.push(first('store'))],
  [/gives twice 0 of 1 arguments/, ({ first }) => first('call').args.pop()],
  [/which is not listed before it/, ({ program }) => program.functions.reverse()],
  [/uses the global table/, ({ program }) => program.globals.pop()],
  [/lacks the function of the entry point main/, ({ program }) => program.functions.pop()],
];

// prettier-ignore
const TYPES = [
  [/true as the argument x of twice/, ({ first }) => (first('call').args[0] = ir.TRUE)],
  [/1 as a condition/, ({ first }) => (first('if').condition = ir.constant(1))],
  [/undefined as its result/, ({ first }) => (first('return').value = ir.UNDEFINED)],
  [/true as the value of total/, ({ first }) => (first('assign').value = ir.TRUE)],
  [/true as an index/, ({ first }) => (first('element').index = ir.TRUE)],
  [/true as an operand of </, ({ first }) => (first('loop').condition.operands[1] = ir.TRUE)],
  [/uses a field x that/, ({ first }) => (first('store').field = { ...first('store').field })],
  [/constant field x/, ({ first }) => (first('store').field.written = false)],
  [/whose length is fixed/, ({ main, first }) => main.body.unshift({ kind: 'shrink', array: first('global'), length: ir.constant(0) })],
  [/takes 1 for an array/, ({ first }) => (first('element').array = ir.constant(1))],
];

describe('the check of the IR', () => {
  it('passes a sound program, before and after the passes', () => {
    expect(ir.optimise(sample().program, 'c', 'full')).toEqual([]);
  });

  it.each(STRUCTURE)('always stops the passes at %s', (fault, damage) => {
    const parts = sample();
    damage(parts);
    expect(() => ir.optimise(parts.program, 'js', 'structure')).toThrow(fault);
  });

  it.each(TYPES)('finds, in full, %s', (fault, damage) => {
    const parts = sample();
    damage(parts);
    ir.checkProgram(parts.program, 'a test', 'structure');
    expect(() => ir.checkProgram(parts.program, 'a test', 'full')).toThrow(fault);
  });
});
