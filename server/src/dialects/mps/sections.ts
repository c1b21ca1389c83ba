// The sections of an MPS file, in every spelling that some reader knows.
import { withinSlips } from '../../text/similarity';

export type MpsSection =
  | 'start'
  | 'name'
  | 'sense'
  | 'objective-name'
  | 'rows'
  | 'cuts'
  | 'lazy'
  | 'columns'
  | 'rhs'
  | 'ranges'
  | 'bounds'
  | 'sets'
  | 'quadratic'
  | 'indicators'
  | 'opaque'
  | 'unknown'
  | 'end';

/** By heading, in capitals. */
export const MPS_HEADINGS: ReadonlyMap<string, MpsSection> = new Map([
  ['NAME', 'name'],
  ['OBJSENSE', 'sense'],
  ['OBJSENS', 'sense'],
  ['OBJNAME', 'objective-name'],
  ['ROWS', 'rows'],
  ['USERCUTS', 'cuts'],
  ['MODELCUTS', 'cuts'],
  ['LAZYCONS', 'lazy'],
  ['DELAYEDROWS', 'lazy'],
  ['COLUMNS', 'columns'],
  ['RHS', 'rhs'],
  ['RANGES', 'ranges'],
  ['BOUNDS', 'bounds'],
  ['SOS', 'sets'],
  ['SETS', 'sets'],
  ['QUADOBJ', 'quadratic'],
  ['QMATRIX', 'quadratic'],
  ['QSECTION', 'quadratic'],
  ['QCMATRIX', 'quadratic'],
  ['INDICATORS', 'indicators'],
  ['PWLOBJ', 'opaque'],
  ['PWLNAM', 'opaque'],
  ['PWLCON', 'opaque'],
  ['GENCONS', 'opaque'],
  ['SCENARIOS', 'opaque'],
  ['CSECTION', 'opaque'],
  ['ENDATA', 'end'],
]);

export function nearestMpsHeading(word: string): string | undefined {
  const headings = [...MPS_HEADINGS.keys()];
  const within = (slips: number): string | undefined =>
    headings.find((heading) => heading.length > 2 * slips && withinSlips(word.toUpperCase(), heading, slips));
  return within(1) ?? within(2);
}
