// Each kind of numerical finding: how grave its worst place is, and what to say of it.
import { bigMMessage, type BigM } from '../../checks/numerics/big-m';
import { Threshold } from '../../checks/numerics/thresholds';
import { tinyCoefficientMessage } from '../../checks/numerics/tiny';
import type { Severity } from '../../dialects/codes';
import type { Model } from '../../model/model';
import { labelOf } from '../../model/views';
import { nameAt } from '../../text/names';
import { groupDigits, quote, shortNumber } from '../../text/wording';
import type { NumericFinding, Spot } from './finding';
import { cutOffFraction } from './fractions';
import { exceeds } from './limits';

export interface Worst extends Spot {
  value: number;
  bigM?: BigM;
  /** Of a wide row, whose `value` is its coefficient that is furthest from 1. */
  magnitudes?: [smallest: number, largest: number];
}

interface Definition extends Pick<NumericFinding, 'title' | 'side'> {
  severity: (worst: Worst, model: Model) => Severity;
  message: (worst: Worst, model: Model) => string;
}

export type Kind = keyof typeof DEFINITIONS;

const DEFINITIONS = {
  'big-m': {
    title: 'Big-M',
    side: 'row',
    severity: ({ bigM }) => warningIf((bigM?.leak ?? 0) >= Threshold.AlwaysLeaking / Threshold.Leaking),
    message: (worst, model) => bigMMessage(worst.bigM as BigM, variableOf(worst, model), ` in ${rowOf(worst, model)}`),
  },
  'tiny-coefficient': {
    title: 'Tiny coefficient',
    side: 'row',
    severity: ({ value }) => warningIf(Math.abs(value) <= Threshold.Dropped),
    message: (worst, model) =>
      tinyCoefficientMessage(worst.value, variableOf(worst, model), ` in ${rowOf(worst, model)}`),
  },
  'huge-coefficient': {
    title: 'Huge coefficient',
    side: 'row',
    severity: byGraveSize,
    message: (worst, model) =>
      `${coefficientOf(worst, model)} is above 1e6, so an error that a solver allows in the variable is more than one unit in the row. Rescale the row or the variable.`,
  },
  'wide-row': {
    title: 'Wide row',
    side: 'row',
    severity: ({ magnitudes: [smallest, largest] = [1, 1] }) => warningIf(exceeds(largest / smallest, Threshold.Grave)),
    message: ({ magnitudes = [1, 1], ...worst }, model) =>
      `The coefficients in ${rowOf(worst, model)} range from ${magnitudes.map(sizeOf).join(' to ')}, so an error that a solver allows in one variable outweighs a whole unit of another. Choose units that bring them closer.`,
  },
  'cut-off-fraction': {
    title: 'Cut-off fraction',
    side: 'row',
    severity: () => 'information',
    message: (worst, model) => {
      const { numerator, denominator } = cutOffFraction(Math.abs(worst.value)) ?? {};
      return `${coefficientOf(worst, model, 12)} looks like ${numerator}/${denominator} cut short, so sums that should be exact can miss. Multiply the row by ${denominator}, or write all 16 digits.`;
    },
  },
  'tiny-rhs': {
    title: 'Tiny right side',
    side: 'row',
    severity: () => 'information',
    message: (worst, model) =>
      `The right side ${signedOf(worst)} of ${rowOf(worst, model)} is below the feasibility tolerance of 1e-6, so a solver may take it for 0. Write 0 if it is noise, or else use smaller units.`,
  },
  'huge-rhs': {
    title: 'Huge right side',
    side: 'row',
    severity: byGraveLimit,
    message: (worst, model) =>
      `The right side ${signedOf(worst)} of ${rowOf(worst, model)} is so large that ${roundingOf(worst)}. Use larger units, or leave the side out if it stands for no limit.`,
  },
  'dense-row': {
    title: 'Dense row',
    side: 'row',
    severity: () => 'hint',
    message: (worst, model) =>
      `There are ${groupDigits(worst.value)} of the ${groupDigits(model.columns.count)} variables in ${rowOf(worst, model)}, which can slow presolve and cuts. If solving is slow, try splitting it into partial sums.`,
  },
  'tiny-cost': {
    title: 'Tiny cost',
    side: 'variable',
    severity: () => 'information',
    message: (worst, model) =>
      `The cost ${signedOf(worst)} of ${quote(variableOf(worst, model))} is below the optimality tolerance of 1e-6, so a solver may ignore it. Remove it if it is noise, or else scale the objective up.`,
  },
  'huge-cost': {
    title: 'Huge cost',
    side: 'variable',
    severity: byGraveSize,
    message: (worst, model) =>
      `The cost ${signedOf(worst)} of ${quote(variableOf(worst, model))} is above 1e6, which makes for large duals that are hard to get within tolerance. Scale the objective down, or lower the cost if it is a penalty.`,
  },
  'tiny-bound': {
    title: 'Tiny bound',
    side: 'variable',
    severity: () => 'information',
    message: (worst, model) =>
      `${boundOf(worst, model)} is below the feasibility tolerance of 1e-6, so a solver may take it for 0. Write 0 if it is noise, or else use smaller units.`,
  },
  'huge-bound': {
    title: 'Huge bound',
    side: 'variable',
    severity: byGraveLimit,
    message: (worst, model) =>
      `${boundOf(worst, model)} is so large that ${roundingOf(worst)}. Use larger units, or make it infinite if it stands for no limit.`,
  },
  'dense-column': {
    title: 'Dense column',
    side: 'variable',
    severity: () => 'hint',
    message: (worst, model) =>
      `${quote(variableOf(worst, model))} is in ${groupDigits(worst.value)} of the ${groupDigits(model.rows.count)} rows, which can slow a barrier solver. If solving is slow, try simplex, or linked copies of the variable.`,
  },
  'in-no-row': {
    title: 'Variable in no row',
    side: 'variable',
    severity: (worst, model) => (runsOff(model, worst.column ?? 0, worst.value) ? 'warning' : 'hint'),
    message: (worst, model) => {
      const subject = `${quote(variableOf(worst, model))} is in no row`;
      if (!worst.value)
        return `${subject} and has no cost, so it has no effect. Remove it, or add the rows that it lacks.`;
      return runsOff(model, worst.column ?? 0, worst.value)
        ? `${subject}, and no bound stops its cost from improving the objective, so the model has no optimum. Add the row or the bound that it lacks.`
        : `${subject}, so its cost alone sends it to a bound. See whether a row is missing.`;
    },
  },
} satisfies Record<string, Definition>;

export const KINDS: Record<Kind, Definition> = DEFINITIONS;

/** Whether a variable that no row holds makes the objective as good as one likes. */
export function runsOff({ sense, columns }: Model, column: number, cost: number): boolean {
  const gain = sense === 'max' ? cost : -cost;
  return gain > 0 ? columns.upper[column] === Infinity : gain < 0 && columns.lower[column] === -Infinity;
}

function warningIf(isGrave: boolean): Severity {
  return isGrave ? 'warning' : 'information';
}

function byGraveSize({ value }: Worst): Severity {
  return warningIf(Math.abs(value) >= Threshold.Grave);
}

function byGraveLimit(worst: Worst): Severity {
  return warningIf(isRoundedPastTolerance(worst));
}

function isRoundedPastTolerance({ value }: Worst): boolean {
  return Math.abs(value) * Number.EPSILON > Threshold.Tolerance;
}

function roundingOf(worst: Worst): string {
  return `rounding errors there ${isRoundedPastTolerance(worst) ? 'exceed' : 'come near'} the feasibility tolerance`;
}

function sizeOf(value: number): string {
  return shortNumber(Math.abs(value), 4);
}

function signedOf({ value }: Worst): string {
  return shortNumber(value, 7);
}

function variableOf({ column = 0 }: Spot, { columns }: Model): string {
  return nameAt(columns.names, column);
}

function rowOf({ row = 0 }: Spot, { rows }: Model): string {
  const label = labelOf(rows, row);
  return label ? quote(label) : `row ${groupDigits(row + 1)}`;
}

function coefficientOf(worst: Worst, model: Model, digits = 7): string {
  return `The coefficient ${shortNumber(Math.abs(worst.value), digits)} of ${quote(variableOf(worst, model))} in ${rowOf(worst, model)}`;
}

function boundOf(worst: Worst, model: Model): string {
  return `The ${worst.part} bound ${signedOf(worst)} of ${quote(variableOf(worst, model))}`;
}
