/** The error classes, as far as a status can carry them. */
export class Error {
  name = 'Error';

  constructor(public message = '') {}
}

export class RangeError extends Error {
  override name = 'RangeError';
}

export class TypeError extends Error {
  override name = 'TypeError';
}

export class SyntaxError extends Error {
  override name = 'SyntaxError';
}
