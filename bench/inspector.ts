// The Inspector on a large file: how soon its overview shows, and how long each later question takes.
import { statSync } from 'node:fs';
import { gridFile, NODES } from './files';
import { duration, megabytes, printColumns, times, type Table } from './format';
import { visit, type Action, type Session } from './inspector-session';
import { percentile, runLpLens, type Cost } from './measure';

const ROUNDS = 3;
const TITLES: Record<Action, string> = {
  search: 'A search',
  page: 'A page of a table',
  variable: "A variable's rows",
  zoom: 'A zoom',
};

export async function measureInspector(nodes = NODES.large): Promise<void> {
  printColumns([
    ['LP, anonymous', await measureFile(await gridFile(nodes, 'anonymous'))],
    ['LP, named', await measureFile(await gridFile(nodes, 'named'))],
  ]);
}

async function measureFile(path: string): Promise<Table> {
  const rounds: { stats: Cost; session: Session }[] = [];
  for (let seed = 1; seed <= ROUNDS; seed++)
    rounds.push({ stats: runLpLens('stats', path), session: await visit(path, seed) });
  const median = (figureOf: (round: (typeof rounds)[number]) => number): number =>
    percentile(rounds.map(figureOf), 0.5);
  const stats = median((round) => round.stats.time);
  const overview = median(({ session }) => session.overview);
  const questions = rounds.flatMap(({ session }) => session.questions);
  const timeOf = (chosen: Session['questions'], share: number): string => {
    if (!chosen.length) return 'none';
    const time = percentile(
      chosen.map((question) => question.time),
      share,
    );
    return `${duration(time)}, 1/${Math.floor(overview / time)}`;
  };
  const early = questions.filter(({ isEarly }) => isEarly);
  const largestMessage = Math.max(...rounds.map(({ session }) => session.largestMessage));
  return [
    ['File', megabytes(statSync(path).size)],
    ['`lp-lens stats`', `${duration(stats)}, ${megabytes(median((round) => round.stats.memory))}`],
    ['Open to overview', `${duration(overview)}, ${times(overview / stats)} \`stats\``],
    ...Object.entries(TITLES).map(([wanted, title]) => [
      `${title}, p95`,
      timeOf(
        questions.filter(({ action }) => action === wanted),
        0.95,
      ),
    ]),
    ['Overview to the end of preparing', duration(median(({ session }) => session.prepared))],
    ['Any question until then, p95', timeOf(early, 0.95)],
    ['Slowest question', timeOf(questions, 1)],
    ['Largest message', `${Math.ceil(largestMessage / 1000)} KB`],
    ['Peak memory', megabytes(median(({ session }) => session.memory))],
  ];
}
