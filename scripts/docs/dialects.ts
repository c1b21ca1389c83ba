// docs/dialects.md, from the readers' tables and the probe files.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { PACKAGES } from '../../probes/readers';
import { probeFiles, readRecords, readScores, type Score } from '../../probes/records';
import { Checker } from '../../server/src/checks/checker';
import { listProblems } from '../../server/src/checks/problems';
import { CPLEX_STYLE_SOLVERS, DIALECTS, rulingOn } from '../../server/src/dialects';
import { CONSTRUCT_GROUPS, CONSTRUCTS, type Construct } from '../../server/src/dialects/constructs';
import { SOLVER_NAMES, type Dialect, type DomainRules } from '../../server/src/dialects/dialect';
import { HEADINGS } from '../../server/src/dialects/headings';
import { LpDocument } from '../../server/src/document/document';
import { decode } from '../../server/src/text/decode';
import { groupDigits, quote } from '../../server/src/text/wording';
import { MARKS, table } from './markdown';

const TITLES = CPLEX_STYLE_SOLVERS.map(({ title }) => title);

const INTRODUCTION = `# Dialects

The LP format has no standard. A dialect is one reader's way with it.

${table(
  ['Dialect', 'Reads the file as'],
  [
    ['`auto` (default)', 'the solver whose header it bears; else `lp_solve`, if it has that syntax; else `generic`'],
    [
      '`generic`',
      'no solver in particular. It accepts what any CPLEX-style reader does, gives it the meaning that it has in `strict`, and warns where solvers take it otherwise',
    ],
    ['`strict`', '[a small subset](strict-dialect.md) in which every variable is declared'],
    [CPLEX_STYLE_SOLVERS.map(({ name }) => `\`${name}\``).join(', '), 'that solver does'],
    ['`lp_solve`', 'lp_solve does, in its own, different language'],
  ],
)}

\`--dialect\` beats a \`\\ lp-dialect: NAME\` comment in the first 20 lines, which beats the setting \`lpLens.dialect\`.

Under a solver's dialect, what it refuses is an error, and what it misreads is a warning. The model stays the one that
is written; only defaults, and which bound or type wins, follow the solver. In a file with the header of a modelling
tool (Pyomo, PuLP, OR-Tools, Zimpl, COPT), \`generic\` takes \`Integers\` for plain integers, as those tools mean it.

A dialect follows the solver's newest release. What only the release before it refuses or misreads is a warning that
names that release, and \`convert\` avoids it. Of the releases listed below, only HiGHS's two differ in what they read.

A word that the dialect does not take for a heading is a name wherever a variable above has that spelling; for
\`generic\`, that is a word which fewer than half the solvers take, such as \`sos1\` or \`bins\`.`;

const DOMAIN_WORDS: { [K in keyof DomainRules]: [question: string, answer: (rule: DomainRules[K]) => string] } = {
  integerSection: [
    'Bounds under `Integer`',
    (rule) =>
      ({
        'as-general': 'as under `General`',
        'default-upper-one': 'upper 1, unless given',
        'binary-unless-bounded': '[0, 1], unless either is given',
        'upper-one': 'upper 1, always',
      })[rule],
  ],
  binaryBounds: [
    'A bound on a binary',
    (rule) =>
      ({
        ignored: 'is ignored',
        narrow: 'narrows it',
        'narrow-if-possible': 'narrows it, if a value is left',
        'narrow-earlier': 'narrows it; a later one replaces',
        kept: 'replaces [0, 1]',
        'kept-if-finite': 'replaces [0, 1], except +inf',
      })[rule],
  ],
  twoTypes: ['Of two types', (rule) => `the ${rule}`],
  twoBounds: [
    'Of two bounds',
    (rule) => (rule === 'last-unless-default' ? 'the last that is no default' : `the ${rule}`),
  ],
  freeKeepsUpper: ['`free` after an upper bound', (keeps) => (keeps ? 'keeps it' : 'drops it')],
  semiDefaultLower: ['Default semi-continuous threshold', String],
  infinity: ['Infinite from', (limit) => (limit === Infinity ? 'no number' : limit.toExponential().replace('+', ''))],
};

export function dialectsPage(): string[] {
  const samples = probeSamples();
  return [
    INTRODUCTION,
    '## How this is known',
    '`npm run probe` gives every file in `probes/files` to the real readers, and records in `probes/records` whether each accepts it and what model it builds. The tests hold every dialect to those records: an error exactly where the reader refuses, and, where no misreading is reported, the same rows, bounds and types.',
    'The tables are fitted to those files, so the measure is taken on others. For a new random seed, `npm run probe` writes small models with several ways of writing at once (`probes/seeded`), and has PuLP, Pyomo, linopy and the nine solvers write models with awkward names (`probes/written`). A verdict of `lp-lens portability` is right if the reader refuses the file, builds another model than LP Lens does, or builds the same, as the verdict says. Variables in no row, and the terms of sets, indicators and quadratic rows, are not compared. The seeds are new, but the generators are those that the tables were tuned with.',
    scoreTable(),
    '## Bounds and types',
    domainTable(),
    '## Headings',
    'The spellings that some solver does not know; case never matters. A solver may refuse a heading that it does not know, or take it for a name, depending on where it stands. The diagnostic says which.',
    table(
      ['Heading', ...TITLES],
      [...HEADINGS.keys()]
        .map((key) => [`\`${key}\``, ...CPLEX_STYLE_SOLVERS.map(({ headings }) => (headings.includes(key) ? '✓' : ''))])
        .filter((cells) => cells.includes('')),
    ),
    '## Ways of writing',
    '✓ is read as written, ✗ is refused, **!** is accepted but built otherwise, and ~ depends on the word. Each row links to a probe file that shows it. A mark is for that one point: a solver that takes no quadratic terms at all still has ✓ for the details of writing them. What all the solvers read, or all refuse, is left out.',
    ...Object.entries(CONSTRUCT_GROUPS).flatMap(([title, group]) => [
      `### ${title}`,
      table(
        ['Written', ...TITLES, 'What is built instead'],
        // The table of headings says to which solvers the `unknown-` constructs apply.
        (Object.keys(group) as Construct[])
          .filter((construct) => !construct.startsWith('unknown-'))
          .flatMap((construct) => constructRow(construct, samples.get(construct))),
      ),
    ]),
  ];
}

function scoreTable(): string {
  const scores = readScores();
  const shown = ([right, all]: Score): string =>
    `${(Math.floor((1000 * right) / all) / 10).toFixed(1)}% of ${groupDigits(all)}`;
  return table(
    ['Reader', 'Version', 'Release before', 'Probe files', 'Right on seeded files', 'Right on written files', 'Seed'],
    SOLVER_NAMES.map((name) => [
      DIALECTS[name].title,
      readRecords(name).version,
      PACKAGES[name]?.earlier ?? 'not run',
      String(probeFiles(name).length),
      shown(scores[name].seeded),
      shown(scores[name].written),
      String(scores[name].seed),
    ]),
  );
}

function domainTable(): string {
  const keys = Object.keys(DOMAIN_WORDS) as (keyof DomainRules)[];
  const answer = <K extends keyof DomainRules>(key: K, rules: DomainRules): string => DOMAIN_WORDS[key][1](rules[key]);
  return table(
    ['Dialect', ...keys.map((key) => DOMAIN_WORDS[key][0])],
    Object.values(DIALECTS).map(({ name, domains }) => [`\`${name}\``, ...keys.map((key) => answer(key, domains))]),
  );
}

interface Sample {
  file: string;
  written: string;
}

/** For each construct, the first probe file in which some solver objects to it. */
function probeSamples(): Map<string, Sample> {
  const samples = new Map<string, Sample>();
  for (const path of probeFiles('cplex')) {
    const { pieces, form } = decode(readFileSync(path));
    const text = pieces.join('');
    for (const { name } of CPLEX_STYLE_SOLVERS) {
      for (const { finding, start, end } of listProblems(
        Checker.check(LpDocument.parse(text, { forced: name, form })),
      )) {
        if (finding && !samples.has(finding.cause))
          samples.set(finding.cause, { file: basename(path), written: text.slice(start, end) });
      }
    }
  }
  return samples;
}

function markOf(solver: Dialect, construct: Construct): string {
  const rules = [...solver.reads, ...solver.refuses, ...Object.keys(solver.misreads)];
  return rules.some((rule) => rule.startsWith(`${construct}:`)) ? '~' : MARKS[rulingOn(solver, construct).verdict];
}

function constructRow(construct: Construct, sample: Sample | undefined): string[][] {
  const marks = CPLEX_STYLE_SOLVERS.map((solver) => markOf(solver, construct));
  if ([MARKS.reads, MARKS.refuses].some((mark) => marks.every((each) => each === mark))) return [];
  const misreaders = new Map<string, string[]>();
  for (const solver of CPLEX_STYLE_SOLVERS) {
    const ruling = rulingOn(solver, construct);
    if (ruling.verdict === 'misreads')
      misreaders.set(ruling.consequence, [...(misreaders.get(ruling.consequence) ?? []), solver.title]);
  }
  const fill = (sentence: string, written: string): string =>
    sentence
      .replaceAll('{}', () => written)
      .replace('{row}', 'the row without it')
      .replace('{character}', 'a pasted character')
      .replace('{language}', "lp_solve's language");
  const problem = fill(CONSTRUCTS[construct].problem, sample ? quote(sample.written) : '…');
  return [
    [
      `${problem[0].toUpperCase()}${problem.slice(1)} (${sample ? `[${sample.file.replace('.lp', '')}](../probes/files/${sample.file})` : 'inferred from similar probes'})`,
      ...marks,
      [...misreaders].map(([consequence, titles]) => `${titles.join(', ')}: ${fill(consequence, 'it')}.`).join(' '),
    ],
  ];
}
