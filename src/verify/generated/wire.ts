/**
 * The bytes between the verifier and its C harness, little-endian on every target. A scalar is its
 * C type; an array is an int32 length, then its elements; a union is the int32 position of its
 * member, then the member; a record or a tuple is its parts; a constant is nothing.
 */
import { NUMERIC_TYPES, type ScalarShape, type Shape } from '../../interface/index.js';
import { fits, listOf, type Fields, type List } from '../values.js';

const ACCESSORS = {
  double: 'DoubleLE',
  single: 'FloatLE',
  int8: 'Int8',
  uint8: 'UInt8',
  int16: 'Int16LE',
  uint16: 'UInt16LE',
  int32: 'Int32LE',
  uint32: 'UInt32LE',
  boolean: 'UInt8',
} as const;

function bytesOf(type: ScalarShape['type']): number {
  return type === 'boolean' ? 1 : NUMERIC_TYPES[type].bytes;
}

export class WireWriter {
  private buffer = Buffer.alloc(1024);
  private length = 0;

  get bytes(): Buffer {
    return this.buffer.subarray(0, this.length);
  }

  number(type: ScalarShape['type'], value: number): void {
    if (this.length + 8 > this.buffer.length) {
      this.buffer = Buffer.concat([this.buffer], 2 * this.buffer.length);
    }
    this.length = this.buffer[`write${ACCESSORS[type]}`](value, this.length);
  }

  /** What `write` adds, after its length. */
  frame(write: () => void): void {
    this.number('uint32', 0);
    const start = this.length;
    write();
    this.buffer.writeUInt32LE(this.length - start, start - 4);
  }

  value(shape: Shape, value: unknown): void {
    switch (shape.kind) {
      case 'scalar':
        return this.number(shape.type, Number(value));
      case 'array':
        this.number('int32', (value as List).length);
        return (value as unknown[]).forEach((item) => this.value(shape.element, item));
      case 'tuple':
        return shape.items.forEach((item, i) => this.value(item, (value as List)[i]));
      case 'record':
        return shape.fields.forEach((field) =>
          this.value(field.shape, (value as Fields)[field.name]),
        );
      case 'union': {
        const index = shape.members.findIndex((member) => fits(member, value));
        this.number('int32', index);
        return this.value(shape.members[index], value);
      }
    }
  }
}

export class WireReader {
  private at = 0;

  constructor(private readonly buffer: Buffer) {}

  number(type: ScalarShape['type']): number {
    this.at += bytesOf(type);
    return this.buffer[`read${ACCESSORS[type]}`](this.at - bytesOf(type));
  }

  /** UTF-8 up to a zero byte. */
  text(): string {
    const start = this.at;
    this.at = this.buffer.indexOf(0, start) + 1;
    return this.buffer.toString('utf8', start, this.at - 1);
  }

  /** What no value of the shape could be comes out as words, which then fail the comparison. */
  value(shape: Shape): unknown {
    switch (shape.kind) {
      case 'constant':
        return shape.value;
      case 'scalar': {
        const number = this.number(shape.type);
        return shape.type === 'boolean' ? ([false, true][number] ?? number) : number;
      }
      case 'array': {
        const length = this.number('int32');
        if (length < 0) return `an array of length ${length}`;
        return listOf(
          shape.container,
          Array.from({ length }, () => this.value(shape.element)),
        );
      }
      case 'tuple':
        return shape.items.map((item) => this.value(item));
      case 'record':
        return Object.fromEntries(
          shape.fields.map((field) => [field.name, this.value(field.shape)]),
        );
      case 'union': {
        const kind = this.number('int32');
        return kind in shape.members ? this.value(shape.members[kind]) : `a union of kind ${kind}`;
      }
    }
  }
}
