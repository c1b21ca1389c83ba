/** A valid MPS text of one row, at about 20 characters for each column. */
export function largeMps(columnCount: number) {
  const entries = Array.from({ length: columnCount }, (_, i) => ` x${i} cost 1 c 2\n`);
  return `NAME large\nROWS\n N cost\n L c\nCOLUMNS\n${entries.join('')}RHS\n R c 1\nENDATA\n`;
}
