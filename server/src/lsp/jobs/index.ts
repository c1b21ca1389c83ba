// What a worker can do. Each job parses its own copy of the text.
import { REFORMULATIONS } from '../../edits/reformulate';
import { REFORMULATION_IDS, type ReformulationId } from '../../edits/reformulate/reformulation';
import * as jobs from '../../jobs';
import type { SolveOptions } from '../../solve';
import { COMPARISON_CAVEAT, comparisonRows, comparisonText } from '../../solve/compare';
import { progressText } from '../../solve/summary';
import { ChunkedText } from '../../text/chunked-text';
import { toTextEdits } from '../conversions';
import type { ResultOf } from '../protocol';
import { check, portability } from './check';
import type { Context, JobSource } from './context';
import { convert } from './convert';
import { diffReport, obstacleReport, solveReport } from './reports';
import { messageOf, openPlain, openSource, percentages, type Opener } from './source';

const JOBS = {
  check,
  portability,
  convert,

  reformulations({ input }: Context): ResultOf<'lpLens/reformulations'> {
    const result = jobs.reformulations(input);
    if ('obstacles' in result) return obstacleReport(input, result.obstacles, result.total);
    const suggested = result.found.filter(({ isSuggested }) => isSuggested);
    return {
      found: REFORMULATION_IDS.map((id) => ({
        id,
        summary: REFORMULATIONS[id].summary,
        count: suggested.filter((found) => found.id === id).length,
      })),
    };
  },

  reformulate({ input }: Context, { id }: { id: ReformulationId }): ResultOf<'lpLens/reformulate'> {
    const result = jobs.reformulationEdits(input, id);
    if ('obstacles' in result) return obstacleReport(input, result.obstacles, result.total);
    const { edits, count } = result;
    return { edits: toTextEdits(input.text, edits), text: input.text.withEdits(edits).getText(), count };
  },

  diff({ input }: Context, { oldText }: { oldText: string }): ResultOf<'lpLens/diff'> {
    const old: jobs.Input = { text: new ChunkedText([oldText]), options: input.options };
    const result = jobs.diff(old, input);
    if (!('obstacles' in result)) return { differences: diffReport(old, input, result) };
    if (result.unclear === input) return obstacleReport(input, result.obstacles);
    const [{ start, message }] = result.obstacles;
    throw new Error(`The other file cannot be compared. On its line ${old.text.lineNumber(start)}: ${message}`);
  },

  async solve(context: Context, { timeLimit }: { timeLimit: number }): Promise<ReturnType<typeof solveReport>> {
    const { file, outcome } = jobs.solve(
      quietInput(context),
      await context.loadSolver(),
      solveOptions(context, timeLimit),
    );
    return solveReport(file, outcome);
  },

  async compare(
    context: Context,
    { ids, timeLimit }: { ids: ReformulationId[]; timeLimit: number },
  ): Promise<ResultOf<'lpLens/compare'>> {
    const { input } = context;
    const result = jobs.compare(quietInput(context), await context.loadSolver(), ids, solveOptions(context, timeLimit));
    if ('obstacles' in result) return obstacleReport(input, result.obstacles, result.total);
    const { comparison } = result;
    const parts = {
      measures: comparisonRows(comparison),
      applied: comparison.applied.map(([id, places]) => ({ id, places })),
      notes: [...(comparison.notes ?? []), COMPARISON_CAVEAT],
    };
    return { text: comparisonText(comparison), parts };
  },
};

export type JobName = keyof typeof JOBS;
export type JobParams<J extends JobName> = Parameters<(typeof JOBS)[J]> extends [Context, infer P] ? P : object;
export type JobResult<J extends JobName> = Awaited<ReturnType<(typeof JOBS)[J]>>;
export type JobMessage = { progress: string } | { error: string } | { result: unknown };

export interface JobRequest<J extends JobName = JobName> {
  job: J;
  source: JobSource;
  params: JobParams<J>;
}

/** The whole life of a worker. */
export async function doJob(
  { job, source, params }: JobRequest,
  loadSolver: Context['loadSolver'],
  post: (message: JobMessage) => void,
  open: Opener = openPlain,
): Promise<void> {
  try {
    const report = (progress: string): void => post({ progress });
    const { input } = await openSource(source, open, percentages(report));
    post({ result: await JOBS[job]({ input, loadSolver, report }, params as never) });
  } catch (error) {
    post({ error: messageOf(error) });
  }
}

/** The share that has been read would pass for the share that has been solved. */
function quietInput({ input }: Context): jobs.Input {
  return { ...input, onProgress: undefined };
}

function solveOptions({ report }: Context, timeLimit: number): SolveOptions {
  return {
    timeLimit,
    onProgress: (progress) => report(progressText(progress)),
    onExplaining: () => report('looking for the reason that there is no optimum'),
  };
}
