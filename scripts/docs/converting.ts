// docs/converting.md, with its tables from those of the readers and from the records.
import { ROUTES, type Route } from '../../probes/conversions';
import { readConversionScores, type ConversionScores, type Tally } from '../../probes/records';
import { DIALECTS } from '../../server/src/dialects';
import { SOLVER_NAMES } from '../../server/src/dialects/dialect';
import { MPS_READERS, mpsRulingOn } from '../../server/src/dialects/mps';
import { MPS_FEATURES, type MpsFeature } from '../../server/src/dialects/mps/features';
import { listOf } from '../../server/src/text/wording';
import { MARKS, table } from './markdown';

const TITLES = SOLVER_NAMES.map((name) => DIALECTS[name].title);
const ROUTE_TITLES: Record<Route, string> = { lp: '`--to SOLVER`', mps: '`--to mps`', 'mps-for': '`--for SOLVER`' };

const USE = `# Converting

\`\`\`sh
lp-lens convert model.lp --to cbc              # an LP file that CBC reads rightly
lp-lens convert model.lp --to mps              # MPS for most solvers; says which will refuse or misread it
lp-lens convert model.lp --to mps --for glpk   # MPS that GLPK reads rightly
lp-lens convert model.mps.gz --to generic -o model.lp.gz   # MPS as LP that a person can read
\`\`\`

In the editor, **Convert for Another Solver** asks the same questions, and shows the same notes.

The result has the model and the comments of the original. What the target cannot express is refused by line, with exit
status 1, and nothing is printed: for example sets for GLPK, or one solver's general constraints for another. Notes and
warnings go to standard error, and do not change the exit status. A file with an error whose meaning is plain is still
converted, with status 1.

## The output

The text is written as it is made, so its size costs no memory. With \`-o FILE\` it goes to a temporary file beside that
one, gzipped if the name ends in \`.gz\`, which then takes the name. So the file holds all of its old text or all of the
new. The temporary file is removed if the disk fills up, or on SIGINT, SIGTERM or SIGHUP. A name that ends in \`.mps\` for
LP text, or in \`.lp\` for MPS, gets a warning, since solvers choose their reader by it.

## From MPS

An MPS file converts to every LP dialect, and to MPS for another reader. Refusals and warnings give its own lines.

| In the MPS file | In the result |
| - | - |
| A name that LP cannot carry, such as \`2nd\`, \`a+b\` or \`free\` | is changed. \`--to generic\` changes the fewest |
| A \`*\` comment line | stays with the row, column or set that the next line is about; else it goes to the top or the end |
| A \`$\` comment within a line, the model's name, or an \`N\` row that is no objective | is left out |
| \`GENCONS\`, \`PWLOBJ\`, \`PWLNAM\`, \`PWLCON\`, \`SCENARIOS\` or \`CSECTION\` | is refused, for every target |
| No \`ENDATA\` | is refused, since the file may be cut off |

## What is rewritten

${table(
  ['In the original', 'Where the target needs it'],
  [
    ['A name that the target cannot carry', 'is changed, without collisions, and reported'],
    ['A two-sided row', 'becomes two rows. In MPS it has a range, unless it is quadratic, lazy, a cut or an indicator'],
    ['A row with no finite side', 'is left out'],
    ['A constant in the objective', 'becomes the cost of a variable fixed at 1'],
    ['A fractional bound on an integer', 'is rounded inwards'],
    ['A semi-continuous variable whose bounds include 0', 'becomes an ordinary one'],
    ['Weights in a set that tie, or nearly', 'become 1, 2, 3, …'],
    ['A maximisation, in MPS `--for glpk` or `--for cbc`', 'is **negated**: change the sign of the optimum reported'],
  ],
)}

## Warnings

In either format, a warning names a solver that will read the file, but:

- drop a tiny coefficient (an LP file for HiGHS or SCIP is refused instead), take a finite bound of 1e20 or more for
  infinite, or let an integer pass a bound such as 2.9999999;
- decline to solve it: CPLEX and MOSEK with a two-sided quadratic row, HiGHS with a quadratic objective and integers;
- perhaps crash or miss the optimum: CBC with sets or semi-continuous variables, unless it is run with \`-preprocess off\`;
  HiGHS with a semi-continuous variable above 100,000; lp_solve with semi-integers, a set's member that does not start
  at 0, or integer costs beside a continuous variable that is in no row; CPLEX with a semi-continuous variable whose only
  cost is quadratic; GLPK with a finite bound of 1e20 or more.

Convexity is not tested otherwise: a solver that needs it says so itself. Nor is every fault of a solver foreseen.

## MPS

The file is in the free format: give GLPK \`--freemps\`, and lp_solve \`-fmps\`. Without \`--for\`, it has the spelling that the
most solvers take for this model, and a warning names each of the others, with the line that is the cause and whether
\`--for\` mends it. A maximisation then keeps its sense, so that the seven solvers that read \`OBJSENSE\` report its optimum.

✓ is read as written, ✗ is refused, and **!** is accepted but built or solved otherwise.`;

const METHOD = `## How this is known

\`npm run probe -- --conversions\` gives each real reader a file for every cell above, and for awkward names. It then converts small seeded models that mix the kinds of thing on this page (\`probes/conversions/models.ts\`), and the public files of \`LP_CORPUS\`, and has each solver read and solve every result. The sense, constant, costs, linear rows, bounds and types that the solver holds are compared with the original's. Its optimum is compared with that of the original, built in Gurobi call by call. MOSEK solves nothing without a licence, so Gurobi solves the model that MOSEK holds. CBC is run as the warning advises.

Each cell is **right / unsolved / refused / warned / wrong**. _Unsolved_ is the same model with no optimum to compare, because of a size limit of a free edition, a time limit of a few seconds, or a kind of model that one side does not solve. _Refused_ is by LP Lens. A warning that the reader does not bear out counts as _wrong_, though a crash counts as refusing; one that says "may", or concerns a number that the reader does not show, is not tested that way. The seed is new, but the generator is the one that the tables were tuned with.`;

export function convertingPage(): string[] {
  const scores = readConversionScores();
  const seeds = [...new Set(SOLVER_NAMES.map((name) => String(scores[name].seed)))];
  return [
    USE,
    featureTable(),
    "These names are changed, besides any with a blank, `'MARKER'`, and `S1` or `S2` in a set. Without `--for`, all the rules apply.",
    nameTable(),
    METHOD,
    `Seeded models, of the seed ${listOf(seeds)}:`,
    scoreTable(scores, 'seeded'),
    ...(SOLVER_NAMES.some((name) => scores[name].corpus) ? ['Public files:', scoreTable(scores, 'corpus')] : []),
  ];
}

function featureTable(): string {
  const rows = (Object.keys(MPS_FEATURES) as MpsFeature[]).map((feature) => {
    const { what, form } = MPS_FEATURES[feature];
    return [what, form, ...SOLVER_NAMES.map((name) => MARKS[mpsRulingOn(name, feature).verdict])];
  });
  const signs = SOLVER_NAMES.map((name) => (MPS_READERS[name].constantSign > 0 ? '+v' : '-v'));
  return table(
    ['The model has', 'The file has', ...TITLES],
    [...rows, ['a constant', '`RHS` v on the objective', ...signs]],
  );
}

function nameTable(): string {
  const shown = (words: readonly string[]): string =>
    words.flatMap((word) => (word === "'MARKER'" ? [] : `\`${word}\``)).join(', ');
  return table(
    ['Reader', 'Longer than, in bytes', 'Starting with `$`', 'Any named', 'Variables named'],
    SOLVER_NAMES.map((name, i) => {
      const { longest, hasDollarComments, reserved, reservedForColumns } = MPS_READERS[name].names;
      return [TITLES[i], String(longest), hasDollarComments ? 'yes' : '', shown(reserved), shown(reservedForColumns)];
    }),
  );
}

function scoreTable(scores: Record<string, ConversionScores>, kind: 'seeded' | 'corpus'): string {
  const shown = (tally?: Tally): string =>
    tally ? [tally.right, tally.unsolved, tally.refused, tally.warned, tally.wrong].join(' / ') : 'not run';
  return table(
    ['Reader', ...ROUTES.map((route) => ROUTE_TITLES[route])],
    SOLVER_NAMES.map((name, i) => [TITLES[i], ...ROUTES.map((route) => shown(scores[name][kind]?.[route]))]),
  );
}
