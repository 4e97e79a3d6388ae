/** A request that cannot be carried out. The message is laid out like a compiler's diagnostic. */
export class CodegenError extends Error {
  override readonly name = 'CodegenError';

  constructor(
    readonly code: 'bad-config' | 'bad-option' | 'cannot-write' | 'foreign-file',
    readonly problem: string,
    readonly fix: string,
    options?: ErrorOptions,
  ) {
    super(`error ${code}: ${problem}\n  fix: ${fix}`, options);
  }
}
