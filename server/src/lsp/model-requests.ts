// The requests of `protocol.ts`. Those that read a whole model are done by a worker, on a copy of the text.
import { LSPErrorCodes, ResponseError, type CancellationToken, type Connection } from 'vscode-languageserver';
import { modelChildren } from '../features/lp-model-tree';
import type { ModelNode } from '../features/model-tree';
import { modelChildrenOfMps } from '../features/mps/model-tree';
import { searchInMps } from '../features/mps/navigation';
import { searchNames, type FoundName } from '../features/search';
import type { ChunkedText } from '../text/chunked-text';
import { withinBudget } from './budget';
import { culpritReport } from './jobs/reports';
import { runJob, type Launcher } from './jobs/runner';
import type { JobName, JobParams, JobResult } from './jobs';
import { KeptSolution } from './kept-solution';
import type { OpenDocument } from './open-document';
import { pathOf } from './open-file';
import { OpenMps } from './open-mps';
import { MOST_FOUND, PROGRESS_NOTIFICATION, type ParamsOf, type Requests, type ResultOf } from './protocol';
import type { Workspace } from './workspace';

export function serveModelRequests(connection: Connection, workspace: Workspace, launch: Launcher): void {
  const on = <M extends keyof Requests>(
    method: M,
    handle: (params: ParamsOf<M>, token: CancellationToken) => Promise<ResultOf<M>>,
  ): void => {
    connection.onRequest(method, handle);
  };
  const documentAt = (uri: string): OpenDocument | OpenMps => {
    const open = workspace.find(uri);
    if (!open) throw new ResponseError(LSPErrorCodes.RequestFailed, 'The document is not open.');
    return open;
  };
  const inWorker = async <J extends JobName>(
    job: J,
    uri: string,
    params: JobParams<J>,
    token: CancellationToken,
  ): Promise<JobResult<J>> => {
    const { text, options } = documentAt(uri);
    const { forced, setting } = options;
    const onProgress = (message: string): void => {
      void connection.sendNotification(PROGRESS_NOTIFICATION, { uri, message });
    };
    const result = await runJob(
      launch,
      { job, source: { content: text.pieces(), uri: pathOf(text), forced, setting }, params },
      token,
      onProgress,
    ).catch((error: Error) => {
      throw new ResponseError(LSPErrorCodes.RequestFailed, error.message);
    });
    if (!result) throw new ResponseError(LSPErrorCodes.RequestCancelled, 'Cancelled.');
    return result;
  };
  const timeLimitOf = (uri: string): number => documentAt(uri).settings['solve.timeLimit'];

  on('lpLens/modelTree', async ({ uri, id }, token) => {
    const nodes = await workspace.answer(
      uri,
      token,
      ({ document, text, families }) => toTreeNodes(text, modelChildren(document, id, families.current)),
      ({ document, text, families }) => toTreeNodes(text, modelChildrenOfMps(document, id, families.current)),
      { needsFamilies: true },
    );
    return nodes ?? [];
  });
  on('lpLens/search', async ({ uri, query }, token) => {
    const found = await workspace.answer(
      uri,
      token,
      ({ document, text }) => toFound(text, searchNames(document, query, MOST_FOUND)),
      ({ document, text }) => toFound(text, searchInMps(document, query, MOST_FOUND)),
    );
    return found ?? [];
  });
  on('lpLens/culprits', async ({ uri }, token) => {
    const nodes = await workspace.answer(
      uri,
      token,
      ({ document, solution }) =>
        solution?.data ? culpritReport(document, solution.culprits(document), solution.data.culpritCount) : [],
      ({ solution }) => solution?.culprits ?? [],
    );
    return nodes ?? [];
  });
  on('lpLens/portability', ({ uri }, token) => inWorker('portability', uri, {}, token));
  on('lpLens/convert', ({ uri, target, solver }, token) => inWorker('convert', uri, { target, solver }, token));
  on('lpLens/diff', ({ uri, oldText }, token) => inWorker('diff', uri, { oldText }, token));

  // Reformulations rewrite LP text, so MPS has none.
  const isMps = (uri: string): boolean => documentAt(uri) instanceof OpenMps;
  on('lpLens/reformulations', async ({ uri }, token) =>
    isMps(uri) ? { found: [] } : inWorker('reformulations', uri, {}, token),
  );
  on('lpLens/reformulate', async ({ uri, id }, token) =>
    isMps(uri)
      ? { edits: [], text: documentAt(uri).text.getText(), count: 0 }
      : inWorker('reformulate', uri, { id }, token),
  );
  on('lpLens/compare', async ({ uri, ids }, token) =>
    isMps(uri) ? { text: '' } : inWorker('compare', uri, { ids, timeLimit: timeLimitOf(uri) }, token),
  );

  const solve = (uri: string, token: CancellationToken): Promise<JobResult<'solve'>> =>
    inWorker('solve', uri, { timeLimit: timeLimitOf(uri) }, token);
  const solveLp = async (open: OpenDocument, token: CancellationToken): Promise<ResultOf<'lpLens/solve'>> => {
    const kept = await workspace.answer(open.uri, token, ({ document }) => new KeptSolution(document));
    // Held from the start, so that an edit during the solve drops it as it would afterwards.
    open.solution = kept ?? undefined;
    workspace.refresh(open);
    const { data, answer } = await solve(open.uri, token);
    if (kept) kept.data = data;
    workspace.refresh(open);
    return 'obstacles' in answer ? answer : { ...answer, isShown: !open.isClosed && open.solution === kept };
  };
  const solveMps = async (open: OpenMps, token: CancellationToken): Promise<ResultOf<'lpLens/solve'>> => {
    // Likewise held from the start.
    const kept: OpenMps['solution'] = { culprits: [] };
    open.solution = kept;
    const { answer } = await solve(open.uri, token);
    if ('obstacles' in answer) return answer;
    kept.culprits = answer.culprits;
    return { ...answer, isShown: open.solution === kept };
  };
  on('lpLens/solve', ({ uri }, token) => {
    const open = documentAt(uri);
    return open instanceof OpenMps ? solveMps(open, token) : solveLp(open, token);
  });
}

function toTreeNodes(text: ChunkedText, nodes: ModelNode[]): ResultOf<'lpLens/modelTree'> {
  const fitting = withinBudget(nodes, ({ span, ...node }) => ({ ...node, range: span && text.rangeOf(span) }));
  if (fitting.length === nodes.length) return fitting;
  return [...fitting, { kind: 'fact', label: 'Not listed', description: 'the remaining families' }];
}

function toFound(text: ChunkedText, names: FoundName[]): ResultOf<'lpLens/search'> {
  return withinBudget(names, (each) => ({ name: each.name, kind: each.kind, range: text.rangeOf(each) }));
}
