/** The methods of functions, but for `call`, which the compiler knows. */
type Callable<R> = (this: unknown, ...values: unknown[]) => R;

export function apply<R>(target: Callable<R>, self: unknown, values: unknown[] = []): R {
  return target.call(self, ...values);
}

export function bind<R>(target: Callable<R>, self: unknown, ...first: unknown[]): Callable<R> {
  return (...others) => target.call(self, ...first, ...others);
}
