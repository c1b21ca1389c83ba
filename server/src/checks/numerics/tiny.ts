import { quote, shortNumber } from '../../text/wording';
import { Threshold } from './thresholds';

/** `where` follows the variable's name, as in " in `link`". */
export function tinyCoefficientMessage(coefficient: number, variable: string, where = ''): string {
  const size = Math.abs(coefficient);
  const consequence =
    size <= Threshold.Dropped ? 'and HiGHS and SCIP drop it' : 'so a solver may not notice one unit more or less';
  return `The coefficient ${shortNumber(size, 4)} of ${quote(variable)}${where} is below the feasibility tolerance of 1e-6, ${consequence}. Remove it if it is noise, or else rescale the row or the variable.`;
}
