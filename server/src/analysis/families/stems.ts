// A name's stem is the name with `*` for its indices: `cap_*`, `flow(*)`, `unit(*).ramp(*)`.
import { withRoom } from '../../text/arrays';
import { NameTable } from '../../text/name-table';
import type { Names, Units } from '../../text/names';
import { isDigit } from '../../text/numbers';
import { Code, cutOf, indexStart, isCloser, isLetter, isOpener, isWrapped, starLongNumbers } from './name-parts';
import { Runs } from './runs';
import { inSteps, STEP, type Steps } from './steps';

export enum Form {
  /** No index that can be told from the name alone: `budget`, `Node_Albany`. */
  Word,
  Numbered,
  Bracketed,
  /** Words follow the brackets. */
  Nested,
  /** Only its beginning, as there were too many stems. */
  Cut,
}

export interface Stems {
  /** Stem 0 is empty. It is that of an empty name, and of those for which there was no room. */
  texts: string[];
  forms: Form[];
  runs: Runs;
}

enum Limit {
  /** With this many stems, new ones are cut at their last separator; with twice as many, at their first. */
  Stems = 2000,
  StemLength = 400,
}

export function* stemsOf(names: Names): Steps<Stems> {
  const reader = new StemReader(names);
  yield* inSteps(names.size, (from, to) => reader.read(from, to), STEP / 4);
  const { table, forms, runs } = reader;
  return { texts: forms.map((_, stem) => table.text(stem)), forms, runs };
}

class StemReader {
  readonly table = new NameTable();
  readonly forms: Form[] = [Form.Word];
  readonly runs: Runs;
  private readonly units: Units;
  private readonly view: DataView;
  private readonly bounds: Uint32Array;
  /** By stem: the last name that was read in full, how long it is up to its index, and the stem that came next. */
  private readonly examples = new Int32Array(3 * Limit.Stems);
  private readonly prefixLengths = new Int32Array(3 * Limit.Stems);
  private readonly successors = new Int32Array(3 * Limit.Stems);
  private current = 0;
  /** The stem that is being made. */
  private text = new Uint16Array(64);
  private length = 0;

  constructor({ size, units, bounds }: Names) {
    this.units = units;
    this.view = new DataView(units.buffer, units.byteOffset, units.byteLength);
    this.bounds = bounds;
    this.runs = new Runs(size);
    this.table.intern(units, 0, 0);
  }

  read(from: number, to: number): void {
    for (let name = from; name < to;) {
      let stem = this.current;
      let end = this.endOfLike(stem, name, to);
      if (end === name) end = this.endOfLike((stem = this.successors[stem]), name, to);
      if (end === name) stem = this.stemOf(end++);
      if (stem !== this.current) this.successors[this.current] = stem;
      this.runs.add(name, (this.current = stem));
      name = end;
    }
  }

  /** The first name from `from` on that does not plainly have the stem. */
  private endOfLike(stem: number, from: number, to: number): number {
    const { units, bounds, view } = this;
    const prefixLength = this.prefixLengths[stem];
    if (prefixLength === 0) return from;
    const example = bounds[this.examples[stem]] | 0;
    const exampleLength = (bounds[this.examples[stem] + 1] | 0) - example;
    const closer = units[example + exampleLength - 1];
    const endsInDigit = isDigit(closer);
    const isNumbered = this.forms[stem] === Form.Numbered;
    if (isNumbered && endsInDigit && prefixLength === 1) {
      const end = endOfCounters(units, bounds, units[example], exampleLength, from, to);
      if (end > from) return end;
    }
    // Prefixes are compared four bytes at a time.
    const shift = units.BYTES_PER_ELEMENT - 1;
    const lastWord = (prefixLength << shift) - 4;
    const first = units[example];
    for (let name = from, start = bounds[from] | 0; name < to; name++) {
      const end = bounds[name + 1] | 0;
      if (end - start <= prefixLength || units[start] !== first) return name;
      if (endsInDigit ? (units[end - 1] - 48) >>> 0 > 9 : units[end - 1] !== closer) return name;
      if (lastWord < 0) {
        for (let at = 1; at < prefixLength; at++) if (units[start + at] !== units[example + at]) return name;
      } else {
        for (let at = lastWord; at >= 0; at = at > 0 && at < 4 ? 0 : at - 4)
          if (view.getInt32((start << shift) + at, true) !== view.getInt32((example << shift) + at, true)) return name;
      }
      if (isNumbered) {
        const checked = end - start === exampleLength ? start + prefixLength + 1 : end;
        for (let at = start + prefixLength; at < checked; at++) if ((units[at] - 48) >>> 0 > 9) return name;
      }
      start = end;
    }
    return to;
  }

  private stemOf(name: number): number {
    const { units, bounds } = this;
    let start = bounds[name];
    let end = bounds[name + 1];
    if (start === end) return 0;
    if (isWrapped(units, start, end)) {
      start += 4;
      end--;
    }
    const index = indexStart(units, start, end);
    this.length = 0;
    this.append(start, index);
    let form = Form.Word;
    if (index > start && isOpener(units[index - 1])) form = this.appendBrackets(index, end);
    else {
      this.length = starLongNumbers(this.text, this.length);
      if (index < end) {
        form = Form.Numbered;
        this.appendCode(Code.Star);
      }
    }
    const stem = this.intern(form);
    if (this.forms[stem] === Form.Numbered || this.forms[stem] === Form.Bracketed) {
      this.examples[stem] = name;
      // Offsets in bytes must fit 31 bits.
      this.prefixLengths[stem] = units.byteLength < 2 ** 31 ? index - bounds[name] : 0;
    }
    return stem;
  }

  private intern(form: Form): number {
    const { table, forms, text } = this;
    if (table.size >= Limit.Stems) {
      const known = table.lookUp(text, 0, this.length);
      if (known >= 0) return known;
      const cut = cutOf(text, this.length, table.size >= 2 * Limit.Stems);
      if (cut === 0 && form === Form.Word) return 0;
      if (cut > 0 && text[cut] !== Code.Star) {
        text[cut] = Code.Star;
        this.length = cut + 1;
        form = Form.Cut;
      }
      if (table.size === 3 * Limit.Stems) return Math.max(0, table.lookUp(text, 0, this.length));
    }
    const stem = table.intern(text, 0, this.length);
    if (stem === forms.length) forms.push(form);
    return stem;
  }

  /** `from` is just inside the first bracket. */
  private appendBrackets(from: number, end: number): Form {
    const { units } = this;
    this.appendIndex(units[from - 1]);
    let wordsEnd = this.length;
    let form = Form.Bracketed;
    for (let at = from, depth = 1, letters = 0; at < end; at++) {
      const code = units[at];
      letters = depth === 0 && isLetter(code) ? letters + 1 : 0;
      if (isOpener(code)) {
        if (depth++ > 0) continue;
        const followsWord = wordsEnd === this.length;
        this.appendCode(code);
        this.appendIndex(code);
        if (followsWord && form === Form.Nested) wordsEnd = this.length;
      } else if (depth > 0) {
        if (isCloser(code)) depth--;
      } else if (!isDigit(code)) {
        this.appendCode(code);
        if (letters > 1) form = Form.Nested;
        if (letters > 0 && form === Form.Nested) wordsEnd = this.length;
      } else if (!isDigit(units[at - 1])) this.appendCode(Code.Star);
    }
    this.length = wordsEnd;
    return form;
  }

  private appendIndex(opener: number): void {
    this.appendCode(Code.Star);
    this.appendCode(opener === 40 ? 41 : opener + 2);
  }

  private append(from: number, to: number): void {
    for (let at = from; at < to; at++) this.appendCode(this.units[at]);
  }

  private appendCode(code: number): void {
    if (this.length === Limit.StemLength) return;
    if (this.length + 2 > this.text.length) this.text = withRoom(this.text, this.length + 2);
    this.text[this.length++] = code;
  }
}

/** The first name from `from` on that is not `letter` and a number, `length` long in all. Most large files have only these. */
function endOfCounters(
  units: Units,
  bounds: Uint32Array,
  letter: number,
  length: number,
  from: number,
  to: number,
): number {
  for (let name = from, start = bounds[from] | 0; name < to; name++, start += length) {
    if (bounds[name + 1] !== start + length || units[start] !== letter) return name;
    if ((units[start + 1] - 48) >>> 0 > 9 || (units[start + length - 1] - 48) >>> 0 > 9) return name;
  }
  return to;
}
