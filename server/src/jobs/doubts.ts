// A job that goes on from a file's model must not be silent where the file may not mean what it was read as.
import type { Code } from '../dialects/codes';
import type { ModelFile } from '../formats/file';
import type { MpsFile } from '../formats/mps/read';
import type { Span } from '../text/span';

export interface Doubt {
  message: string;
  /** Absent where it is about the whole file. */
  span?: Span;
}

/** Those that say that text was left out, or that solvers build different models from it. */
const DOUBTFUL = new Set<Code>([
  'ignored-text',
  'readers-differ',
  'repeated-variable',
  'duplicate-label',
  'implied-sense',
  'integer-default',
  'conflicting-type',
  'missing-section',
  'bad-bound',
]);

/** They are no doubts, and take a pass over the matrix. */
const UNWANTED = { 'big-m': 'off', 'tiny-coefficient': 'off' } as const;

/** Of an MPS file, the first of each code. */
export function doubtsOf(file: ModelFile | MpsFile): Doubt[] {
  if (file.isEmpty) return [{ message: 'the file holds no model' }];
  if (!('problems' in file)) return file.lacksEnd ? [{ message: 'the file has no `End`, so it may be cut off' }] : [];
  const doubts = new Map<Code, Doubt>();
  for (const { code, severity, message, start, end } of file.problems({ limit: 1, severities: UNWANTED })) {
    const isDoubt = severity === 'warning' ? DOUBTFUL.has(code) : severity === 'information' && code === 'ignored-text';
    if (isDoubt && !doubts.has(code)) doubts.set(code, { message, span: { start, end } });
  }
  return [...doubts.values()];
}
