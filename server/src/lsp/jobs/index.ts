// What a worker can do. Each job parses its own copy of the text.
import type { Diagnostic } from 'vscode-languageserver';
import { Checker } from '../../checks/checker';
import { portabilityChecker, portabilityOf } from '../../checks/portability';
import { listProblems, type ProblemOptions } from '../../checks/problems';
import { unclearText } from '../../checks/unclear';
import { convert, type ConversionTarget } from '../../convert';
import type { DialectRequest } from '../../dialects/detect';
import type { SolverName } from '../../dialects/dialect';
import { diffModels } from '../../model/diff';
import { LpDocument } from '../../model/document';
import { findReformulations, reformulate, REFORMULATIONS } from '../../reformulate';
import { REFORMULATION_IDS, type ReformulationId } from '../../reformulate/reformulation';
import { solve, type SolveOptions } from '../../solve';
import { compareFormulations, comparisonText } from '../../solve/compare';
import type { Solver } from '../../solve/highs';
import { progressText } from '../../solve/summary';
import { ChunkedText } from '../../text/chunked-text';
import { decode } from '../../text/decode';
import { toDiagnostic, toTextEdits } from '../conversions';
import type { ResultOf } from '../protocol';
import { diffReport, obstacleReport, portabilityReport, solveReport } from './reports';

interface Context {
  /** It has all its work still to do. */
  document: LpDocument;
  loadSolver: () => Promise<Solver>;
  report: (progress: string) => void;
}

const JOBS = {
  check({ document, report }: Context, options: ProblemOptions): Diagnostic[] {
    const checker = new Checker(document);
    for (let shown = 0; checker.advance();) {
      if (checker.progress >= shown + 0.01) report(`${Math.round(100 * (shown = checker.progress))}%`);
    }
    return listProblems(checker, options).map((problem) => toDiagnostic(document.text, problem));
  },

  portability({ document }: Context): ResultOf<'lpLens/portability'> {
    const checker = portabilityChecker(document);
    while (checker.advance());
    return portabilityReport(document, portabilityOf(checker));
  },

  convert(
    { document }: Context,
    { target, solver }: { target: ConversionTarget; solver?: SolverName },
  ): ResultOf<'lpLens/convert'> {
    const { lines, obstacles, renamed, notes } = convert(document.ready(), target, solver);
    return obstacles.length
      ? obstacleReport(document, obstacles)
      : { text: lines.join(''), renamedCount: renamed.length, notes };
  },

  reformulations({ document }: Context): ResultOf<'lpLens/reformulations'> {
    const unclear = unclearText(document.ready());
    if (unclear.length) return obstacleReport(document, unclear);
    const suggested = findReformulations(document).filter(({ isSuggested }) => isSuggested);
    return {
      found: REFORMULATION_IDS.map((id) => ({
        id,
        summary: REFORMULATIONS[id].summary,
        count: suggested.filter((found) => found.id === id).length,
      })),
    };
  },

  reformulate({ document }: Context, { id }: { id: ReformulationId }): ResultOf<'lpLens/reformulate'> {
    const unclear = unclearText(document.ready());
    if (unclear.length) return obstacleReport(document, unclear);
    const { edits, count } = reformulate(document, id);
    return { edits: toTextEdits(document.text, edits), text: document.text.withEdits(edits).getText(), count };
  },

  diff({ document }: Context, { oldText }: { oldText: string }): ResultOf<'lpLens/diff'> {
    const old = LpDocument.parse(oldText, document.options);
    const [mistake] = unclearText(old);
    if (mistake)
      throw new Error(
        `The other file cannot be compared. On its line ${old.text.lineNumber(mistake.start)}: ${mistake.message}`,
      );
    const unclear = unclearText(document.ready());
    return unclear.length
      ? obstacleReport(document, unclear)
      : { differences: diffReport(old, document, diffModels(old, document)) };
  },

  async solve(context: Context, { timeLimit }: { timeLimit: number }): Promise<ReturnType<typeof solveReport>> {
    return solveReport(
      context.document,
      solve(await context.loadSolver(), context.document.ready(), solveOptions(context, timeLimit)),
    );
  },

  async compare(
    context: Context,
    { ids, timeLimit }: { ids: ReformulationId[]; timeLimit: number },
  ): Promise<ResultOf<'lpLens/compare'>> {
    const result = compareFormulations(
      await context.loadSolver(),
      context.document.ready(),
      ids,
      solveOptions(context, timeLimit),
    );
    return 'obstacles' in result
      ? obstacleReport(context.document, result.obstacles)
      : { text: comparisonText(result) };
  },
};

export type JobName = keyof typeof JOBS;
export type JobParams<J extends JobName> = Parameters<(typeof JOBS)[J]> extends [Context, infer P] ? P : object;
export type JobResult<J extends JobName> = Awaited<ReturnType<(typeof JOBS)[J]>>;
export type JobMessage = { progress: string } | { error: string } | { result: unknown };

export interface JobRequest<J extends JobName = JobName> {
  job: J;
  source: DialectRequest & { uri: string; content: string[] | Uint8Array };
  params: JobParams<J>;
}

/** The whole life of a worker. */
export async function doJob(
  { job, source, params }: JobRequest,
  loadSolver: Context['loadSolver'],
  post: (message: JobMessage) => void,
): Promise<void> {
  try {
    const { content, uri, forced, setting } = source;
    const { pieces, form } = Array.isArray(content) ? { pieces: content, form: undefined } : decode(content);
    const document = new LpDocument(new ChunkedText(pieces, uri), { forced, setting, form });
    post({
      result: await JOBS[job]({ document, loadSolver, report: (progress) => post({ progress }) }, params as never),
    });
  } catch (error) {
    post({ error: error instanceof Error ? error.message : String(error) });
  }
}

function solveOptions({ report }: Context, timeLimit: number): SolveOptions {
  return {
    timeLimit,
    onProgress: (progress) => report(progressText(progress)),
    onExplaining: () => report('looking for the reason that there is no optimum'),
  };
}
