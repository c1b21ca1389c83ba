export const MARKS = { reads: '✓', doubts: '✓', refuses: '✗', misreads: '**!**' };

export function table(header: string[], rows: string[][]): string {
  return [header, header.map(() => '-'), ...rows]
    .map((cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`)
    .join('\n');
}
