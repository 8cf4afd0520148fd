/** More digits than this do not survive as a number. */
const MOST_DIGITS = 17;

/** Writes numbers as a locale does, and reads them back. */
export class NumberText {
  readonly #format: Intl.NumberFormat;
  readonly #grouped: Intl.NumberFormat;
  readonly #digits: string[];
  readonly #decimal: string;
  readonly #group: string;

  /** With `decimals` as `null`, it writes as many as the number has. */
  constructor(locale: string | null, decimals: number | null) {
    const name = locale ?? undefined;
    const precision = decimals === null ? { maximumSignificantDigits: 21 } : { maximumFractionDigits: decimals };
    this.#format = new Intl.NumberFormat(name, { useGrouping: false, signDisplay: 'negative', ...precision });
    this.#grouped = new Intl.NumberFormat(name, { useGrouping: 'always' });
    this.#digits = Array.from({ length: 10 }, (_, digit) => this.#format.format(digit));
    const parts = this.#grouped.formatToParts(12345.5);
    const symbol = (type: string): string => this.#plain(parts.find((part) => part.type === type)?.value ?? '');
    this.#decimal = symbol('decimal');
    this.#group = symbol('group');
  }

  /** A number that shows the locale's decimal sign. */
  get example(): string {
    return this.#grouped.format(1.5);
  }

  write(value: number | null): string {
    return value === null ? '' : this.#format.format(value);
  }

  /**
   * Gives `null` for blank text and NaN for text that is no number. Separators of thousands count only where the
   * locale puts them, so that `1,5` in English is never taken for 15.
   */
  read(text: string): number | null {
    const plain = this.#plain(text.trim());
    if (plain === '') return null;
    const [, sign, body, exponent = ''] = /^([+-]?)(.*?)(e[+-]?\d+)?$/is.exec(plain)!;
    // A number pad may have only a point, which is clear enough where it means nothing else.
    const point = body.includes(this.#decimal) || this.#group === '.' ? this.#decimal : '.';
    const [whole, fraction = '', ...rest] = body.split(point);
    const digits = whole.replaceAll(this.#group, '');
    if (rest.length > 0 || !/^\d+$/.test(digits + fraction)) return NaN;
    if (digits !== whole && (digits === '' || this.#plain(this.#grouped.format(BigInt(digits))) !== whole)) return NaN;
    return Number(`${sign}${digits || 0}.${fraction || 0}${exponent}`) + 0;
  }

  /** Whether text that `read` accepts has digits that its number has lost. */
  losesDigits(text: string, value: number): boolean {
    const significant = (written: string): string => written.replace(/e.*|\D/gi, '').replace(/^0+|0+$/g, '');
    const typed = significant(this.#plain(text));
    return !Number.isFinite(value) || typed.length > MOST_DIGITS || typed !== significant(value.toExponential());
  }

  /** With ASCII digits, signs, spaces and apostrophes, and no marks of direction. */
  #plain(text: string): string {
    const unmarked = text.normalize('NFKC').replace(/[\u061c\u200e\u200f]/g, '');
    const latin = Array.from(unmarked, (one) => (this.#digits.includes(one) ? this.#digits.indexOf(one) : one));
    return latin.join('').replace(/[−–]/g, '-').replaceAll('’', "'");
  }
}
