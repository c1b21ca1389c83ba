// From what a reading found to what is shown: judged for the dialect and the targets, capped, and put into words.
import type { Portability } from '../../checks/portability';
import { DEFAULT_LIMIT, limitFor, restMessage, type Problem, type ProblemOptions } from '../../checks/problems';
import type { Obstacle } from '../../checks/unclear';
import type { Code, Severity } from '../../dialects/codes';
import type { Detection } from '../../dialects/detect';
import { DIALECT_NAMES, isDialectName, SOLVER_NAMES, type SolverName } from '../../dialects/dialect';
import { MPS_CASES, treatmentOf, type CaseName } from '../../dialects/mps/cases';
import type { Model } from '../../model/model';
import type { ChunkedText } from '../../text/chunked-text';
import { listOf, quote } from '../../text/wording';
import type { Comments } from './comments';
import type { Findings, Place, Tally } from './findings';
import { caseMessage } from './messages';
import { numericNotesOf } from './numerics';

const MOST_MISTAKES = 20;
const OF_SENSE = new Set<CaseName | undefined>([
  'sense-section',
  'maximum',
  'minimum-on-heading',
  'maximum-on-heading',
  'maximize-on-heading',
  'sense-spelling',
  'sense-spelling-on-heading',
  'no-sense',
  'sense-unindented',
  'sense-before-name',
]);

/** All that the problems of a file are made from. */
export interface Found {
  text: ChunkedText;
  model: Model;
  detection: Detection;
  findings: Findings;
  comments: Comments;
  isFixed: boolean;
}

/** Findings of one kind, as they are to be shown. */
interface Judged extends Tally {
  code: Code;
  severity: Severity;
  name?: CaseName;
  isMistake?: boolean;
  explain: (place: Place) => string;
}

export function problemsOf(found: Found, { limit = DEFAULT_LIMIT, severities = {} }: ProblemOptions): Problem[] {
  const { findings } = found;
  const ofTargets = findings.targets
    .filter((target) => target !== findings.solver)
    .flatMap((target) =>
      casesFor(findings, target).flatMap(([name, tally]): Judged[] =>
        verdictOf(target, name) && !isOwnError(findings.solver, name)
          ? [{ ...judgedAs(found, name, tally, target, 'warning'), code: 'portability' }]
          : [],
      ),
    );
  const wantsNumerics = severities['big-m'] !== 'off' || severities['tiny-coefficient'] !== 'off';
  const wanted = [...ownOf(found), ...(wantsNumerics ? numericsOf(found) : []), ...ofTargets].flatMap((judged) => {
    const severity = Object.hasOwn(severities, judged.code) ? severities[judged.code] : undefined;
    return severity === 'off' ? [] : { ...unsilenced(found, judged), severity: severity ?? judged.severity };
  });
  // The note on a maximisation adds nothing to a target's warning about it.
  const isWarned = wanted.some(({ name, code, total }) => code === 'portability' && OF_SENSE.has(name) && total > 0);
  const isNote = ({ name, code }: Judged): boolean => !findings.solver && name === 'maximum' && code !== 'portability';
  return listed(isWarned ? wanted.filter((judged) => !isNote(judged)) : wanted, limit);
}

export function mistakesOf(found: Found): Obstacle[] {
  const all = ownOf(found).flatMap((judged) =>
    judged.isMistake ? judged.places.map((place) => ({ judged, place })) : [],
  );
  const isCutOff = ({ judged }: (typeof all)[number]): number => Number(judged.code === 'missing-end');
  return all
    .sort((a, b) => isCutOff(b) - isCutOff(a) || a.place.start - b.place.start)
    .slice(0, MOST_MISTAKES)
    .map(({ judged, place }) => ({
      start: place.start,
      end: place.end,
      isMistake: true,
      message: judged.explain(place),
    }));
}

/** Every solver must have been a target of the reading. */
export function portabilityOf(found: Found): Portability[] {
  const faults = faultsOf(found);
  return SOLVER_NAMES.map((solver) => {
    const objections = casesFor(found.findings, solver).flatMap(([name, tally]) => {
      const verdict = verdictOf(solver, name);
      return verdict
        ? { verdict, judged: judgedAs(found, name, tally, solver, verdict === 'refuses' ? 'error' : 'warning') }
        : [];
    });
    const refuses = objections.some(({ verdict }) => verdict === 'refuses');
    return {
      dialect: solver,
      verdict: refuses ? 'refuses' : faults.length ? 'unknown' : objections.length ? 'misreads' : 'reads',
      problems: listed([...faults, ...objections.map(({ judged }) => judged)], DEFAULT_LIMIT),
    };
  });
}

/** Of a solver's objections to `OBJSENSE`, only the first of the gravest is kept. */
function casesFor({ cases }: Findings, solver: SolverName | undefined): [CaseName, Tally][] {
  if (!solver) return [...cases];
  const objections = [...cases.keys()].filter((name) => OF_SENSE.has(name) && verdictOf(solver, name));
  const kept = objections.find((name) => verdictOf(solver, name) === 'refuses') ?? objections[0];
  return [...cases].filter(([name]) => name === kept || !objections.includes(name));
}

/** A reader that goes on after a mistake does not build what was meant. */
function verdictOf(solver: SolverName, name: CaseName): 'refuses' | 'misreads' | undefined {
  const treatment = treatmentOf(solver, name);
  if (treatment === 'refuses') return treatment;
  return treatment !== 'usual' || MPS_CASES[name].kind === 'mistake' ? 'misreads' : undefined;
}

function ownOf(found: Found): Judged[] {
  const { solver } = found.findings;
  const ofCases = casesFor(found.findings, solver).flatMap(([name, tally]) => {
    const severity = severityOf(solver, name);
    const isMistake = severity === 'error' && MPS_CASES[name].kind === 'mistake';
    return severity ? { ...judgedAs(found, name, tally, solver, severity), isMistake } : [];
  });
  return [...unknownDialect(found.detection), ...faultsOf(found), ...ofCases];
}

function isOwnError(solver: SolverName | undefined, name: CaseName): boolean {
  return severityOf(solver, name) === 'error';
}

/** In the dialect of `solver`, or else in the generic one. */
export function severityOf(solver: SolverName | undefined, name: CaseName): Severity | undefined {
  const { kind } = MPS_CASES[name];
  const treatment = solver && treatmentOf(solver, name);
  if (treatment === 'refuses' || kind === 'flaw') return 'error';
  if (kind === 'mistake')
    return !treatment || (treatment !== 'usual' && treatment.meaning === 'garbled') ? 'error' : 'warning';
  if (kind === 'slip' || typeof treatment === 'object') return 'warning';
  if (solver || kind === 'common') return undefined;
  return kind === 'doubtful' ? 'warning' : 'information';
}

/** A way of writing is shown at its first place only, and a slip or worse at each. */
function judgedAs(
  { text, model }: Found,
  name: CaseName,
  { total, places }: Tally,
  solver: SolverName | undefined,
  severity: Severity,
): Judged {
  const { code, kind } = MPS_CASES[name];
  const isHabit = kind === 'doubtful' || kind === 'remark' || kind === 'common';
  const explain = (place: Place): string =>
    caseMessage(name, solver, {
      text: text.slice(place.start, Math.min(place.end, place.start + 1000)),
      detail: place.detail?.(model) ?? '',
      more: isHabit ? total - 1 : 0,
    });
  return { name, code, severity, explain, total: isHabit ? 1 : total, places: isHabit ? places.slice(0, 1) : places };
}

function faultsOf({ findings, model }: Found): Judged[] {
  const explain = (place: Place): string => place.detail?.(model) ?? '';
  return [...findings.faults].map(([code, tally]) => ({ ...tally, code, severity: 'error', isMistake: true, explain }));
}

/** A part of a model lacks the bounds that a big-M is judged by. */
function numericsOf({ text, model, detection, findings, isFixed }: Found): Judged[] {
  if (findings.isClosed) return [];
  const explain = (place: Place): string => place.detail?.(model) ?? '';
  const notes = numericNotesOf({ format: 'mps', text, model, dialect: detection.dialect, isFixed });
  return notes.map(([code, tally]) => ({ ...tally, code, severity: 'information', explain }));
}

function unknownDialect({ comment }: Detection): Judged[] {
  if (!comment || comment.name === 'auto' || isDialectName(comment.name)) return [];
  const explain = (): string =>
    `${quote(comment.name)} is not a dialect, so this comment has no effect. The dialects are ${listOf(DIALECT_NAMES)}.`;
  const places = [{ start: comment.start, end: comment.end, detail: undefined, earlier: undefined }];
  return [{ code: 'unknown-dialect', severity: 'warning', total: 1, places, explain }];
}

function unsilenced({ comments }: Found, judged: Judged): Judged {
  const places = judged.places.filter(({ start }) => !comments.silences(judged.code, start));
  return { ...judged, places, total: judged.total - (judged.places.length - places.length) };
}

/** The first `limit` of each code and severity, and one for the rest, in the order of the file. */
function listed(all: Judged[], limit: number): Problem[] {
  const groups = new Map<Code, Map<Severity, Judged[]>>();
  for (const judged of all) {
    const ofCode = groups.get(judged.code) ?? new Map<Severity, Judged[]>();
    groups.set(judged.code, ofCode.set(judged.severity, [...(ofCode.get(judged.severity) ?? []), judged]));
  }
  return [...groups.values()]
    .flatMap((ofCode) => [...ofCode.values()].flatMap((group) => firstOf(group, limit)))
    .sort((a, b) => a.start - b.start || a.end - b.end);
}

function firstOf(group: Judged[], limit: number): Problem[] {
  const [{ code, severity }] = group;
  const total = group.reduce((sum, judged) => sum + judged.total, 0);
  const kept = group
    .flatMap(({ places, explain }) => places.map((place) => ({ place, explain })))
    .sort((a, b) => a.place.start - b.place.start);
  const shown = Math.min(limitFor(code, total, limit), kept.length < total ? kept.length - 1 : total);
  return kept.slice(0, shown + 1).map(({ place, explain }, index) => {
    const { start, end, earlier } = place;
    if (index === shown) return { code, severity, start, end, message: restMessage(total - shown), related: [] };
    const related = earlier ? [{ ...earlier, message: 'The other one is here.' }] : [];
    return { code, severity, start, end, message: explain(place), related };
  });
}
