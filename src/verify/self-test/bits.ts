/** Numbers are written as integers, which no flag for floating point can change. */
import type { ScalarShape } from '../../interface/index.js';

const view = new DataView(new ArrayBuffer(8));

export function bitsOf(type: ScalarShape['type'], value: number): bigint {
  if (type === 'double') {
    view.setFloat64(0, value);
    return view.getBigUint64(0);
  }
  if (type === 'single') view.setFloat32(0, value);
  else view.setInt32(0, value);
  return BigInt(view.getUint32(0));
}

export function doubleFrom(high: number, low: number): number {
  view.setUint32(0, high);
  view.setUint32(4, low);
  return view.getFloat64(0);
}

export function hex(bits: number | bigint): string {
  return `0x${bits.toString(16)}u`;
}
