/** After a pause this long, typing starts a new search. */
const PAUSE = 1000;
const ACCENTS = /\p{M}/gu;
const BEYOND_ASCII = /[^ -~]/;

/** Finds the item whose words begin with what a person is typing, whatever their case and accents. */
export class TypeAhead {
  #typed = '';
  #typedAt = -Infinity;

  /** Whether a search is under way, so that a space is part of it. */
  isTyping(now: number): boolean {
    return now - this.#typedAt < PAUSE;
  }

  /** Ends the search under way. */
  reset(): void {
    this.#typedAt = -Infinity;
  }

  /** Takes the next text, and returns the index that it leads to from `current`, or -1. */
  find(text: string, now: number, current: number, count: number, textAt: (index: number) => string): number {
    const letter = fold(text);
    this.#typed = (this.isTyping(now) ? this.#typed : '') + letter;
    this.#typedAt = now;
    const search = (start: number, prefix: string): number => {
      for (let step = 0; step < count; step++) {
        const index = (start + step) % count;
        if (fold(textAt(index)).trimStart().startsWith(prefix)) return index;
      }
      return -1;
    };
    const found = this.#typed === letter ? -1 : search(Math.max(0, current), this.#typed);
    // One letter, again and again, goes through the items that begin with it.
    const isOneLetter = this.#typed.replaceAll(letter, '') === '';
    return found < 0 && isOneLetter ? search(current + 1, letter) : found;
  }
}

function fold(text: string): string {
  return (BEYOND_ASCII.test(text) ? text.normalize('NFD').replace(ACCENTS, '') : text).toLowerCase();
}
