import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { DataError } from './errors.js';

export interface Source {
  /** What messages call it. */
  readonly name: string;
  readonly bytes: Uint8Array;
}

const MAX_MEGABYTES = 256;
const MAX_BYTES = MAX_MEGABYTES * 2 ** 20;

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

function checkSize(size: number): void {
  if (size > MAX_BYTES) {
    throw new Error(
      `it is over the limit of ${MAX_MEGABYTES} MB; keep only the columns to fit, or count equal values and use --frequency`,
    );
  }
}

/** Reads a file, or standard input for `-`. */
export async function readSource(path: string): Promise<Source> {
  const name = path === '-' ? 'standard input' : path;
  try {
    if (path !== '-') checkSize((await stat(path)).size);
    const stream =
      path === '-' ? process.stdin : createReadStream(path, { highWaterMark: 2 ** 20 });
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of stream as AsyncIterable<Buffer>) {
      size += chunk.length;
      checkSize(size);
      chunks.push(chunk);
    }
    return { name, bytes: Buffer.concat(chunks) };
  } catch (cause) {
    const { code = '', message } = cause as NodeJS.ErrnoException;
    throw new DataError(`cannot read ${name}: ${CAUSES[code] ?? message}`, { cause });
  }
}
