const number = new Float64Array(1);
const words = new Int32Array(number.buffer);

/** A hash of what a run returned, to tell whether another returned the same. */
export class Digest {
  value = 0;

  private mix(word: number): void {
    const mixed = Math.imul(this.value ^ word, 0x9e3779b1);
    this.value = (mixed ^ (mixed >>> 15)) + 1;
  }

  add(value: unknown): void {
    if (typeof value === 'number') {
      number[0] = value;
      this.mix(Number.isNaN(value) ? 1 : words[0]);
      this.mix(Number.isNaN(value) ? 1 : words[1]);
    } else if (typeof value === 'object' && value !== null) {
      const parts = Array.isArray(value) ? value : Object.values(value);
      this.mix(parts.length);
      for (const part of parts) this.add(part);
    } else if (value === undefined) {
      this.mix(2);
    } else {
      for (const character of String(value)) this.mix(character.charCodeAt(0));
    }
  }
}
