const WORD_BITS = 32;

function bitCount(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** Some places of a `ProductSet`: a bit for each place or, where that is smaller, a list of them. @api */
export type Places = Bitmap | Int32Array;

/** A choice among the places of a `ProductSet`, one bit each. It never changes. @api */
export class Bitmap {
  private constructor(private readonly words: Int32Array) {}

  static where(size: number, test: (place: number) => boolean): Bitmap {
    const bitmap = Bitmap.union(size, []);
    for (let place = 0; place < size; place++) if (test(place)) bitmap.add(place);
    return bitmap;
  }

  static all(size: number): Bitmap {
    const words = new Int32Array(Math.ceil(size / WORD_BITS)).fill(-1);
    const rest = size % WORD_BITS;
    if (rest > 0) words[words.length - 1] = -1 >>> (WORD_BITS - rest);
    return new Bitmap(words);
  }

  static union(size: number, parts: readonly Places[]): Bitmap {
    const union = new Bitmap(new Int32Array(Math.ceil(size / WORD_BITS)));
    for (const part of parts) {
      if (part instanceof Bitmap) union.addAll(part);
      else for (const place of part) union.add(place);
    }
    return union;
  }

  /** The places in whichever form takes less memory. */
  static compact(size: number, places: readonly number[]): Places {
    const list = Int32Array.from(places);
    return places.length * WORD_BITS < size ? list : Bitmap.union(size, [list]);
  }

  get byteLength(): number {
    return this.words.byteLength;
  }

  and(other: Bitmap): Bitmap {
    const words = this.words.slice();
    for (let index = 0; index < words.length; index++) {
      words[index] = (words[index] ?? 0) & (other.words[index] ?? 0);
    }
    return new Bitmap(words);
  }

  without(places: readonly number[]): Bitmap {
    if (places.length === 0) return this;
    const words = this.words.slice();
    for (const place of places) words[place >>> 5] = (words[place >>> 5] ?? 0) & ~(1 << place);
    return new Bitmap(words);
  }

  /** How many of these places are chosen. Without any, how many are chosen in all. */
  count(places: Places | readonly number[] = this): number {
    let count = 0;
    if (places instanceof Bitmap) {
      for (let index = 0; index < this.words.length; index++) {
        count += bitCount((this.words[index] ?? 0) & (places.words[index] ?? 0));
      }
    } else {
      for (const place of places) count += ((this.words[place >>> 5] ?? 0) >>> place) & 1;
    }
    return count;
  }

  /** Up to `limit` chosen places, in order, after the first `offset` of them. */
  slice(offset: number, limit: number): number[] {
    const places: number[] = [];
    let toSkip = offset;
    for (let index = 0; index < this.words.length && places.length < limit; index++) {
      const word = this.words[index] ?? 0;
      const count = bitCount(word);
      for (let bit = 0; count > toSkip && bit < WORD_BITS; bit++) {
        if ((word >>> bit) & 1) places.push(index * WORD_BITS + bit);
      }
      if (count > toSkip) places.splice(0, toSkip);
      toSkip = Math.max(toSkip - count, 0);
    }
    return places.slice(0, limit);
  }

  private add(place: number): void {
    this.words[place >>> 5] = (this.words[place >>> 5] ?? 0) | (1 << place);
  }

  private addAll(other: Bitmap): void {
    for (let index = 0; index < this.words.length; index++) {
      this.words[index] = (this.words[index] ?? 0) | (other.words[index] ?? 0);
    }
  }
}
