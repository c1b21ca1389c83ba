import { DEFAULT_LIMIT } from '../checks/problems';
import { CODES, type Severity } from '../dialects/codes';
import { isDialectName, SOLVER_NAMES, type DialectChoice, type SolverName } from '../dialects/dialect';

export interface Settings {
  dialect: DialectChoice;
  targets: SolverName[];
  severity: Record<string, Severity | 'off'>;
  maxProblemsPerCode: number;
  'inlayHints.bounds': boolean;
  'inlayHints.solution': boolean;
  'solve.timeLimit': number;
}

export const DEFAULT_SETTINGS: Settings = {
  dialect: 'auto',
  targets: [],
  severity: {},
  maxProblemsPerCode: DEFAULT_LIMIT,
  'inlayHints.bounds': true,
  'inlayHints.solution': true,
  'solve.timeLimit': 60,
};

const SEVERITIES = ['error', 'warning', 'information', 'hint', 'off'];
const isAmong = (list: readonly string[], value: unknown): boolean => list.includes(value as string);
const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

const IS_VALID: Record<keyof Settings, (value: unknown) => boolean> = {
  dialect: (value) => value === 'auto' || (typeof value === 'string' && isDialectName(value)),
  targets: (value) => Array.isArray(value) && value.every((name) => isAmong(SOLVER_NAMES, name)),
  severity: (value) =>
    isObject(value) &&
    Object.entries(value).every(([code, severity]) => isAmong(CODES, code) && isAmong(SEVERITIES, severity)),
  maxProblemsPerCode: (value) => Number.isInteger(value) && (value as number) > 0,
  'inlayHints.bounds': (value) => typeof value === 'boolean',
  'inlayHints.solution': (value) => typeof value === 'boolean',
  'solve.timeLimit': (value) => typeof value === 'number' && value > 0,
};

/** `base` with whatever `given` sets. A dotted key may also be given as nested objects. */
export function readSettings(base: Settings, given: unknown, onInvalid: (message: string) => void): Settings {
  const settings = { ...base };
  for (const [key, isValid] of Object.entries(IS_VALID)) {
    const nested = key
      .split('.')
      .reduce((holder: unknown, part) => (isObject(holder) ? holder[part] : undefined), given);
    const value = (isObject(given) ? given[key] : undefined) ?? nested;
    if (value === undefined || value === null) continue;
    if (isValid(value)) Object.assign(settings, { [key]: value });
    else onInvalid(`The setting lpLens.${key} cannot be ${JSON.stringify(value).slice(0, 200)}, and is ignored.`);
  }
  return settings;
}
