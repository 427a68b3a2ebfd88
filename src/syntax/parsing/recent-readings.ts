interface Entry<R> {
  readonly rule: string;
  readonly letters: readonly number[];
  readonly reading: R;
}

/** Bounds the memory that one entry can hold. */
const MOST_LETTERS = 10_000;

/** What rules made of runs of letters. A run has one slot, by its hash, and pushes out the one that was there. */
export class RecentReadings<R> {
  private readonly slots: (Entry<R> | undefined)[];

  constructor(size: number) {
    this.slots = new Array<undefined>(size).fill(undefined);
  }

  get(rule: string, letters: readonly number[]): R | undefined {
    const entry = this.slots[this.slotOf(rule, letters)];
    const isSame =
      entry?.rule === rule &&
      entry.letters.length === letters.length &&
      entry.letters.every((letter, index) => letter === letters[index]);
    return isSame ? entry.reading : undefined;
  }

  set(rule: string, letters: readonly number[], reading: R): void {
    if (letters.length <= MOST_LETTERS) this.slots[this.slotOf(rule, letters)] = { rule, letters, reading };
  }

  private slotOf(rule: string, letters: readonly number[]): number {
    let hash = rule.length;
    for (let index = 0; index < letters.length; index++) hash = (Math.imul(hash, 31) + (letters[index] as number)) | 0;
    return (hash >>> 1) % this.slots.length;
  }
}
