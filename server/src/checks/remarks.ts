// What is too common to warn of at each place, but makes some solver build another model without a word.
import { CPLEX_STYLE_SOLVERS, rulingOn } from '../dialects';
import { CONSTRUCTS, type Construct } from '../dialects/constructs';
import type { LpDocument } from '../document/document';
import type { Note } from '../syntax/lexer';
import { quote } from '../text/wording';
import type { Reporter } from './reporter';

/** One finding for each group of the dialect's remarks, at its first place. */
export function checkRemarks(reporter: Reporter): void {
  const { document } = reporter;
  // With targets, the user has said which solvers matter.
  if (document.isGenerated || reporter.targets.length) return;
  for (const group of document.dialect.remarks ?? []) {
    const first = firstNote(document, group);
    if (!first) continue;
    const { problem, advice } = CONSTRUCTS[first.construct];
    const explain = (): string =>
      `${problem.replace('{}', () => quote(document.text.read(first)))}. Some solvers build another model from that, without a word: ${misreadings(first.construct)}. ${advice} Later places like it are not marked.`;
    reporter.report('portability', 'information', first, explain, { cause: first.construct, isRemark: true });
  }
}

function firstNote({ tree }: LpDocument, group: readonly Construct[]): Note | undefined {
  for (const { notes, start } of tree.blocks) {
    const found = notes.length ? notes.filter(({ construct }) => group.includes(construct)) : notes;
    if (!found.length) continue;
    const note = found.reduce((a, b) => (b.start < a.start ? b : a));
    return { construct: note.construct, start: start + note.start, end: start + note.end };
  }
  return undefined;
}

function misreadings(construct: Construct): string {
  const clauses = CPLEX_STYLE_SOLVERS.flatMap((solver) => {
    const ruling = rulingOn(solver, construct);
    return ruling.verdict === 'misreads' ? `${solver.title} ${ruling.consequence}` : [];
  });
  return clauses.join('; ');
}
