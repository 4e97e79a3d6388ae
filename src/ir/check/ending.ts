import type { Label, Statement } from '../nodes.js';

/** Whether some path runs off the end of a function's body. Unlike `completes`, it follows jumps. */
export function runsOffItsEnd(body: readonly Statement[]): boolean {
  const left = new Set<Label>();
  const passes = (block: readonly Statement[]): boolean => block.every(goesOn);
  const goesOn = (statement: Statement): boolean => {
    switch (statement.kind) {
      case 'if':
        return [statement.then, statement.otherwise].map(passes).includes(true);
      case 'try':
        return [statement.body, statement.handler].map(passes).includes(true);
      case 'block':
        return passes(statement.body) || left.has(statement.label);
      case 'loop': {
        const { condition } = statement;
        passes(statement.body);
        return condition.kind !== 'constant' || !condition.value || left.has(statement.label);
      }
      case 'break':
        left.add(statement.label);
        return false;
      case 'evaluate':
        return statement.value.type.kind !== 'never';
      default:
        return !['continue', 'return', 'throw', 'rethrow'].includes(statement.kind);
    }
  };
  return passes(body);
}
