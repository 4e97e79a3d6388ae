/** The comparison could not be made. The message is laid out like a compiler's diagnostic. */
export class VerifyError extends Error {
  override readonly name = 'VerifyError';

  constructor(
    readonly code: 'bad-folder' | 'bad-inputs' | 'bad-option' | 'bad-source' | 'cannot-write',
    problem: string,
    fix: string,
  ) {
    super(`error ${code}: ${problem}\n  fix: ${fix}`);
  }
}

export const REGENERATE = 'Run statcoder codegen again.';

export function causeOf(error: unknown): string {
  const { code, message } = Object(error) as NodeJS.ErrnoException;
  if (code === 'ENOENT') return 'there is no such file';
  return code === 'EISDIR' ? 'it is a folder' : (message ?? String(error));
}
