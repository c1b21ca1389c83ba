export type Table = string[][];

export function duration(milliseconds: number): string {
  if (Number.isNaN(milliseconds)) return 'not run';
  if (milliseconds >= 1000) return `${(milliseconds / 1000).toFixed(milliseconds < 10_000 ? 2 : 1)} s`;
  return `${milliseconds.toFixed(milliseconds < 100 ? 1 : 0)} ms`;
}

export function megabytes(bytes: number): string {
  return `${Math.round(bytes / 1e6).toLocaleString('en')} MB`;
}

export function times(ratio: number): string {
  return Number.isNaN(ratio) ? 'not run' : `${ratio.toFixed(ratio < 3 ? 2 : 1)}×`;
}

/** Each column is its title, and then pairs of a measure and its figure. Not every column need have every measure. */
export function printColumns(columns: [title: string, figures: Table][]): void {
  const measures = new Set(columns.flatMap(([, figures]) => figures.map(([measure]) => measure)));
  const rows = [...measures].map((measure) => [
    measure,
    ...columns.map(([, figures]) => figures.find(([other]) => other === measure)?.[1] ?? ''),
  ]);
  const head = ['', ...columns.map(([title]) => title)];
  for (const cells of [head, head.map(() => '-'), ...rows]) console.log(`| ${cells.join(' | ')} |`);
  console.log();
}
