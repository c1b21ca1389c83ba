// What menus call the reformulations. The extension shares this file.
import type { ReformulationId } from '../edits/reformulate/reformulation';

export const REFORMULATION_TITLES: Record<ReformulationId, string> = {
  'flip-domain': 'Negate non-positive variables',
  'flip-objective': 'Reverse the objective',
  'flip-constraint': 'Negate mostly negative rows',
  'complement-allocation': 'Count what is allocated',
  'separate-constraint': 'Split switched sums',
  'piecewise-penalty': 'Write threshold costs piecewise',
};
