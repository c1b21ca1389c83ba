import type { Checker } from '../../checks/checker';
import type { Cause, Finding } from '../../checks/finding';
import { isSilenced, selectFindings } from '../../checks/problems';
import { readStatement, statementStartAt, type Statement } from '../../document/statements';
import { commentText } from '../../dialects/writing';
import type { Edit } from '../../text/span';
import { Changes } from '../changes/changes';
import { BIG_M_FIXES } from './big-m';
import { BOUND_FIXES } from './bounds';
import { DECLARATION_FIXES } from './declarations';
import type { Fix, Fixer } from './fix';
import { NAME_FIXES } from './names';
import { ROW_FIXES } from './rows';
import { SET_FIXES } from './sets';
import { SPELLING_FIXES } from './spelling';
import { STRUCTURE_FIXES } from './structure';

const FIXERS = new Map<Cause, Fixer>(
  [BIG_M_FIXES, BOUND_FIXES, DECLARATION_FIXES, NAME_FIXES, ROW_FIXES, SET_FIXES, SPELLING_FIXES, STRUCTURE_FIXES]
    .flat()
    .flatMap(([causes, fixer]) => causes.map((cause): [Cause, Fixer] => [cause, fixer])),
);
/** More of a finding's text than any fix needs. */
const LONGEST_WRITTEN = 100_000;

/** The best first. `read` remembers the last statement, for many findings in one long row. */
export function fixesFor(checker: Checker, finding: Finding, read: { last?: Statement } = {}): Fix[] {
  const { document } = checker;
  const statement = (): Statement | undefined => {
    const first = statementStartAt(document.tree, finding.start);
    if (first?.block !== read.last?.block || first?.index !== read.last?.index)
      read.last = first && readStatement(document.tree, first);
    return read.last;
  };
  if (finding.end - finding.start > LONGEST_WRITTEN) return [];
  const context = {
    checker,
    document,
    finding,
    written: document.text.read(finding),
    reader: finding.target ?? document.dialect,
    statement,
  };
  return [FIXERS.get(finding.cause)?.(context) ?? []].flat();
}

export function editsOf({ document }: Checker, fix: Fix): Edit[] {
  const changes = new Changes(document);
  fix.apply(changes);
  return changes.finish();
}

/** Applies, to every finding of the same code, the fix that has this title for all. */
export function fixAll(checker: Checker, { code, target }: Finding, titleForAll: string): Edit[] {
  const changes = new Changes(checker.document);
  const shownAs = target ? 'portability' : code;
  const read = {};
  for (const { finding } of selectFindings(checker, Infinity, (kind) => kind.code === shownAs)) {
    if (finding.code !== code || isSilenced(checker.document, finding)) continue;
    changes.nextStep();
    fixesFor(checker, finding, read)
      .find((fix) => fix.titleForAll === titleForAll)
      ?.apply(changes);
  }
  return changes.finish();
}

export function ignoreFix({ document }: Checker, { code, cause, target, start, excusedAt }: Finding): Fix {
  const { text, dialect } = document;
  const shownAs = target ? 'portability' : code;
  // On a variable's line, the comment would take only that variable out of the note on the file.
  const isOnFile = cause === 'default-domains';
  const line = text.lineAround((isOnFile ? excusedAt?.() : undefined) ?? start);
  const indent = /^[ \t]*/.exec(text.slice(line.start, line.start + 80))?.[0] ?? '';
  return {
    title: isOnFile ? 'Ignore this note in this file' : `Ignore ${shownAs} on this line`,
    apply: (changes) =>
      changes.insert(line.start, `${indent}${commentText(dialect, `lp-ignore: ${shownAs}`)}${text.eol}`),
  };
}
