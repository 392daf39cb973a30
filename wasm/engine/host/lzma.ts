// A decoder of the .lzma format, for the inlined core alone. LZMA makes the core a quarter smaller
// than gzip does, and the libraries that decode it would take a good part of that back.
// It trusts its input, which our own build wrote.

const HEADER = 13;
const HALF = 1 << 10; // probabilities have 11 bits

class RangeDecoder {
  private readonly input: Uint8Array;
  private at = HEADER + 5;
  private range = 2 ** 32 - 1;
  private code: number;

  constructor(input: Uint8Array) {
    this.input = input;
    this.code = new DataView(input.buffer, input.byteOffset).getUint32(HEADER + 1);
  }

  /** A bit with the probability at `index`, which then adapts to it. */
  bit(model: Uint16Array, index: number): number {
    const probability = model[index];
    const bound = (this.range >>> 11) * probability;
    model[index] += this.code < bound ? (2 * HALF - probability) >> 5 : -(probability >> 5);
    return this.split(bound, this.range - bound);
  }

  /** A number of `length` bits that are 0 and 1 equally often. */
  plain(length: number): number {
    let value = 0;
    while (length-- > 0) value = 2 * value + this.split(this.range >>> 1, this.range >>> 1);
    return value;
  }

  /** A number of `length` bits, highest first, each modelled by those before it. */
  tree(model: Uint16Array, base: number, length: number): number {
    let node = 1;
    while (node < 1 << length) node = 2 * node + this.bit(model, base + node);
    return node - (1 << length);
  }

  /** The same, lowest first. */
  reversedTree(model: Uint16Array, base: number, length: number): number {
    const bits = this.tree(model, base, length);
    let value = 0;
    for (let at = 0; at < length; at++) value = 2 * value + ((bits >> at) & 1);
    return value;
  }

  private split(low: number, high: number): number {
    const bit = this.code < low ? 0 : 1;
    if (bit) this.code -= low;
    this.range = bit ? high : low;
    if (this.range < 1 << 24) {
      this.range *= 256;
      this.code = this.code * 256 + this.input[this.at++];
    }
    return bit;
  }
}

const model = (size: number) => new Uint16Array(size).fill(HALF);

function lengthReader(bits: RangeDecoder): (phase: number) => number {
  const [choice, short, middle, long] = [model(2), model(128), model(128), model(256)];
  return (phase) => {
    if (!bits.bit(choice, 0)) return 2 + bits.tree(short, 8 * phase, 3);
    return bits.bit(choice, 1) ? 18 + bits.tree(long, 0, 8) : 10 + bits.tree(middle, 8 * phase, 3);
  };
}

function distanceReader(bits: RangeDecoder): (length: number) => number {
  const [slots, near, aligned] = [model(256), model(128), model(16)];
  return (length) => {
    const slot = bits.tree(slots, 64 * Math.min(length - 2, 3), 6);
    if (slot < 4) return slot + 1;
    const extra = (slot >> 1) - 1;
    const base = (2 | (slot & 1)) << extra;
    if (slot < 14) return 1 + base + bits.reversedTree(near, base - slot, extra);
    return 1 + base + 16 * bits.plain(extra - 4) + bits.reversedTree(aligned, 0, 4);
  };
}

/** For the default parameters (lc = 3, lp = 0, pb = 2) and a header that states the length. */
export function decodeLzma(input: Uint8Array): Uint8Array<ArrayBuffer> {
  const output = new Uint8Array(new DataView(input.buffer, input.byteOffset).getUint32(5, true));
  const bits = new RangeDecoder(input);
  const [literals, isMatch, isLong] = [model(8 * 0x300), model(48), model(48)];
  const [isRepeat, notFirst, notSecond, notThird] = [model(12), model(12), model(12), model(12)];
  const [matchLength, repeatLength] = [lengthReader(bits), lengthReader(bits)];
  const distance = distanceReader(bits);
  const recent = [1, 1, 1, 1];
  let state = 0; // what the last few packets were; from 7 on, the last was a copy

  for (let at = 0; at < output.length;) {
    const phase = at & 3;
    const afterCopy = state >= 7;
    if (!bits.bit(isMatch, 4 * state + phase)) {
      const base = at === 0 ? 0 : 0x300 * (output[at - 1] >> 5);
      // After a copy, the byte that would have continued it is a hint for as long as it agrees.
      const hint = afterCopy ? output[at - recent[0]] : 0;
      let node = 1;
      for (let shift = 7, agrees = afterCopy; shift >= 0; shift--) {
        const hinted = (hint >> shift) & 1;
        const bit = bits.bit(literals, base + (agrees ? 256 * (1 + hinted) : 0) + node);
        agrees &&= bit === hinted;
        node = 2 * node + bit;
      }
      output[at++] = node - 256;
      state = state < 4 ? 0 : state < 10 ? state - 3 : state - 6;
      continue;
    }

    let length = 1;
    if (!bits.bit(isRepeat, state)) {
      length = matchLength(phase);
      recent.copyWithin(1, 0)[0] = distance(length);
      state = afterCopy ? 10 : 7;
    } else {
      let which = bits.bit(notFirst, state);
      if (which && bits.bit(notSecond, state)) which = 2 + bits.bit(notThird, state);
      recent.unshift(...recent.splice(which, 1));
      if (which || bits.bit(isLong, 4 * state + phase)) length = repeatLength(phase);
      state = afterCopy ? 11 : length > 1 ? 8 : 9;
    }
    for (const end = at + length; at < end; at++) output[at] = output[at - recent[0]];
  }
  return output;
}
