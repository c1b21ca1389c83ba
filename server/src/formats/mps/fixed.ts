// The fixed form, in which a field is known by its columns and a name may hold blanks.
import type { Line } from './line';

/** From 0: where each of the six fields starts and ends. */
const FIELDS = [
  { start: 1, end: 3, isName: false },
  { start: 4, end: 12, isName: true },
  { start: 14, end: 22, isName: true },
  { start: 24, end: 36, isName: false },
  { start: 39, end: 47, isName: true },
  { start: 49, end: 61, isName: false },
];
/** Punched cards were numbered from here on. */
const CARD_NUMBER = 72;
export const NAME_COLUMNS = FIELDS.filter(({ isName }) => isName).map(({ start }) => start);
export const NAME_WIDTH = 8;

/** Whether the line fits the fixed form, and has other fields there than it has between blanks. */
export function needsFixedForm(line: Line): boolean {
  let previous = -1;
  let differs = false;
  for (let word = 0; word < line.count; word++) {
    if (line.columnOf(word) >= CARD_NUMBER) return word > 0;
    const field = fieldOf(line, word);
    if (field < 0 || (field === previous && !FIELDS[field].isName)) return false;
    differs ||= field === previous;
    previous = field;
  }
  return differs;
}

/** Joins the words of each name, in a line that `needsFixedForm`. Gives the first field that holds a blank, or -1. */
export function joinNames(line: Line): number {
  const { starts, ends } = line;
  let count = 0;
  let previous = -1;
  let joined = -1;
  for (let word = 0; word < line.count && line.columnOf(word) < CARD_NUMBER; word++) {
    const field = fieldOf(line, word);
    if (field !== previous) starts[count++] = starts[word];
    else if (joined < 0) joined = count - 1;
    ends[count - 1] = ends[word];
    previous = field;
  }
  line.count = count;
  return joined;
}

/** Whether a field of the line is the third of the fixed form, which names a row or a bound's column. */
export function isInThirdField(line: Line, word: number): boolean {
  return fieldOf(line, word) === 2;
}

/** The field that holds a word, or -1. A number at the end of a line may run over. */
function fieldOf(line: Line, word: number): number {
  const column = line.columnOf(word);
  const field = FIELDS.findIndex(({ start, end }) => column >= start && column < end);
  if (field < 0) return -1;
  const mayRunOver = field > 0 && !FIELDS[field].isName && word === line.count - 1;
  return mayRunOver || column + line.lengthOf(word) <= FIELDS[field].end ? field : -1;
}
