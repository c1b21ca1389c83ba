// Arrays that grow are copied, and each new page that is written costs a fault: together, a tenth of reading a file.
// So a large text's arrays start at the size that they are likely to need. Room that is never written takes no memory.

export interface Room {
  rows: number;
  columns: number;
  terms: number;
  /** For the names of the rows, and as many for those of the columns. */
  nameUnits: number;
}

/** Characters. Below this, growing costs little. Above it, a wrong guess would hold too many addresses. */
const GUESSED = { from: 4_000_000, to: 1_000_000_000 };

/** A little more than a program's text of this length usually needs. MPS takes twice the text or more for one model. */
export function roomFor(length: number, format: 'lp' | 'mps'): Room {
  const guessed = length < GUESSED.from ? 0 : Math.min(format === 'mps' ? length / 2 : length, GUESSED.to);
  const onePer = (characters: number): number => Math.floor(guessed / characters);
  return { rows: onePer(64), columns: onePer(64), terms: onePer(20), nameUnits: onePer(6) };
}
