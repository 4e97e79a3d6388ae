/** A file or a request that cannot be used. The message names the place, the cause and a fix. */
export class DataError extends Error {
  override readonly name = 'DataError';
}
