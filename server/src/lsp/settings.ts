import { DEFAULT_LIMIT } from '../checks/problems';
import { CODES, SEVERITIES, type Severity } from '../dialects/codes';
import { isDialectName, SOLVER_NAMES, type DialectChoice, type SolverName } from '../dialects/dialect';
import { excerpt, listOf } from '../text/wording';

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

const SEVERITY_CHOICES = [...SEVERITIES, 'off'];
/** A setting may be a long list of mistakes. */
const LONGEST_SHOWN = 200;
const isAmong = (list: readonly string[], value: unknown): boolean => list.includes(value as string);
const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

const IS_VALID: Record<keyof Settings, (value: unknown) => boolean> = {
  dialect: (value) => value === 'auto' || (typeof value === 'string' && isDialectName(value)),
  targets: (value) => Array.isArray(value),
  severity: (value) => isObject(value) && !Array.isArray(value),
  maxProblemsPerCode: (value) => Number.isInteger(value) && (value as number) > 0,
  'inlayHints.bounds': (value) => typeof value === 'boolean',
  'inlayHints.solution': (value) => typeof value === 'boolean',
  'solve.timeLimit': (value) => typeof value === 'number' && value > 0,
};

/** `base` with whatever `given` sets, less each entry that is invalid. A dotted key may be given as nested objects. */
export function readSettings(base: Settings, given: unknown, onInvalid: (message: string) => void): Settings {
  const settings = { ...base };
  for (const [key, isValid] of Object.entries(IS_VALID)) {
    const nested = key
      .split('.')
      .reduce((holder: unknown, part) => (isObject(holder) ? holder[part] : undefined), given);
    const value = (isObject(given) ? given[key] : undefined) ?? nested;
    if (value === undefined || value === null) continue;
    if (isValid(value)) Object.assign(settings, { [key]: value });
    else onInvalid(`The setting lpLens.${key} cannot be ${shown(value)}, and is ignored.`);
  }
  const validOf = <T>(key: string, entries: T[], isValid: (entry: T) => boolean, show: (entry: T) => string): T[] => {
    const invalid = entries.filter((entry) => !isValid(entry)).map(show);
    if (invalid.length)
      onInvalid(
        `The setting lpLens.${key} cannot hold ${excerpt(listOf(invalid), LONGEST_SHOWN)}. The rest of it is used.`,
      );
    return entries.filter(isValid);
  };
  const targets = validOf('targets', settings.targets, (name) => isAmong(SOLVER_NAMES, name), shown);
  const severities = validOf(
    'severity',
    Object.entries(settings.severity),
    ([code, severity]) => isAmong(CODES, code) && isAmong(SEVERITY_CHOICES, severity),
    (entry) => entry.map(shown).join(': '),
  );
  return { ...settings, targets, severity: Object.fromEntries(severities) };
}

function shown(value: unknown): string {
  return excerpt(JSON.stringify(value), LONGEST_SHOWN);
}
