// From findings to what is shown: capped, filtered by the settings and by comments, and put into words.
import type { Code, Severity } from '../dialects/codes';
import type { LpDocument } from '../document/document';
import type { Span } from '../text/span';
import { count } from '../text/wording';
import type { Checker } from './checker';
import { checkFile } from './file';
import type { Finding, Related } from './finding';
import { kindOf, type Kind } from './finding-store';
import { isIgnored } from './ignore';

export const DEFAULT_LIMIT = 200;
/** More untidy things of one kind than this are a generator's pattern. */
export const MOST_OF_PATTERN = 20;
/** These are worth a word in a generated file too. Of a pattern of them, only the first few are listed. */
const SAMPLED = { codes: new Set<string>(['big-m', 'tiny-coefficient']), size: 3 };

export interface ProblemOptions {
  /** Per code. */
  limit?: number;
  severities?: Partial<Record<string, Severity | 'off'>>;
}

export interface Problem extends Span {
  code: Code;
  severity: Severity;
  message: string;
  related: Related[];
  /** Absent from the problem that counts the rest of its kind. */
  finding?: Finding;
}

export function listProblems(checker: Checker, options: ProblemOptions = {}): Problem[] {
  const { severities = {} } = options;
  return shownFindings(checker, options).map(({ finding, rest }) => {
    const code = codeOf(finding);
    const chosen = Object.hasOwn(severities, code) ? (severities[code] as Severity) : undefined;
    return { ...toProblem(finding, rest), code, severity: chosen ?? (finding.target ? 'warning' : finding.severity) };
  });
}

/** The findings behind `listProblems`, not yet put into words. */
export function shownFindings(
  checker: Checker,
  { limit = DEFAULT_LIMIT, severities = {} }: ProblemOptions,
): Selected[] {
  const { document } = checker;
  const isShown = (finding: Finding): boolean => !isSilenced(document, finding);
  const isWanted = ({ code, variety }: Kind, total: number): boolean =>
    code !== 'echo' && !(variety === 'untidy' && total > MOST_OF_PATTERN) && severities[code] !== 'off';
  return selectFindings(checker, ({ code }, total) => limitFor(code, total, limit), isWanted, isShown);
}

/** How many are listed of `total` problems with this code. */
export function limitFor(code: string, total: number, limit: number): number {
  return SAMPLED.codes.has(code) && total > MOST_OF_PATTERN ? Math.min(limit, SAMPLED.size) : limit;
}

export function codeOf({ target, code }: Finding): Code {
  return target ? 'portability' : code;
}

/** Whether a `lp-ignore` comment covers the finding, whose span is in the whole text. */
export function isSilenced(document: LpDocument, finding: Finding): boolean {
  if (!document.index.blocksWithIgnores.size) return false;
  const offsets = [finding.start, finding.excusedAt?.()];
  return offsets.some((offset) => offset !== undefined && isIgnored(document, codeOf(finding), offset));
}

export interface Selected {
  /** With its span in the whole text. */
  finding: Finding;
  /** If above 0, this finding stands for that many which are not listed. */
  rest: number;
}

/** Of the problem that stands for the `rest` of its kind. */
export function restMessage(rest: number): string {
  return `${count(rest, 'more problem')} of this kind ${rest === 1 ? 'is' : 'are'} not shown, from here on.`;
}

export function toProblem(finding: Finding, rest = 0): Problem {
  const { code, severity, start, end } = finding;
  if (rest) return { code, severity, start, end, message: restMessage(rest), related: [] };
  const explained = finding.explain({ start, end });
  return {
    code,
    severity,
    start,
    end,
    finding,
    ...(typeof explained === 'string' ? { message: explained, related: [] } : explained),
  };
}

/** The first findings of each wanted kind, up to its limit, and one for the rest, in the order of the file. */
export function selectFindings(
  checker: Checker,
  limits: number | ((kind: Kind, total: number) => number),
  isWanted: (kind: Kind, total: number) => boolean,
  isShown: (finding: Finding) => boolean = () => true,
): Selected[] {
  const onFile = checkFile(checker.document, checker.undeclared);
  const totals = checker.findings.totals();
  for (const kind of onFile.map(kindOf)) totals.set(kind, (totals.get(kind) ?? 0) + 1);
  const selected: Selected[] = [];
  for (const [kind, total] of totals) {
    if (!isWanted(kind, total)) continue;
    const limit = typeof limits === 'number' ? limits : limits(kind, total);
    const ofKind = onFile.filter((finding) => kindOf(finding) === kind);
    const found = ofKind.filter(isShown);
    const enough = found.length + limit;
    let unread = total - ofKind.length;
    for (const findings of checker.findings.read(kind)) {
      unread -= findings.length;
      for (const finding of findings) if (isShown(finding)) found.push(finding);
      if (found.length > enough) break;
    }
    found.sort(byPlace);
    for (const finding of found.slice(0, limit)) selected.push({ finding, rest: 0 });
    if (found.length > limit) selected.push({ finding: found[limit], rest: found.length - limit + unread });
  }
  return selected.sort((a, b) => byPlace(a.finding, b.finding));
}

function byPlace(a: Finding, b: Finding): number {
  const key = (finding: Finding): string => `${finding.code} ${finding.cause} ${finding.target?.name}`;
  return a.start - b.start || a.end - b.end || (key(a) < key(b) ? -1 : Number(key(a) > key(b)));
}
