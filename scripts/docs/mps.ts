// docs/mps.md, with its tables from those that the reader goes by.
import { MPS_PROBES } from '../../probes/mps/files';
import { readMpsRecords } from '../../probes/mps/records';
import { DIALECTS } from '../../server/src/dialects';
import { SOLVER_NAMES, type SolverName } from '../../server/src/dialects/dialect';
import { MPS_CASES, treatmentOf, type CaseName } from '../../server/src/dialects/mps/cases';
import { DOMAIN_CASES } from '../../server/src/dialects/mps/cases/domains';
import { EXTENSION_CASES } from '../../server/src/dialects/mps/cases/extensions';
import { FIELD_CASES } from '../../server/src/dialects/mps/cases/fields';
import { LAYOUT_CASES } from '../../server/src/dialects/mps/cases/layout';
import { ROW_CASES } from '../../server/src/dialects/mps/cases/rows';
import { SECTION_CASES } from '../../server/src/dialects/mps/cases/sections';
import { severityOf } from '../../server/src/formats/mps/problems';
import { listOf } from '../../server/src/text/wording';
import { table } from './markdown';
import { MPS_CASE_TITLES } from './mps-titles';

const USE = `# MPS files

\`\`\`sh
lp-lens check model.mps.gz                 # malformed lines, empty domains, and what readers take differently
lp-lens portability model.mps              # which of nine solvers will refuse or misread it
lp-lens solve model.mps --dialect glpk     # the model that GLPK would build
lp-lens convert model.mps --to generic     # the same model as LP
\`\`\`

Every command that reads a model takes MPS. The content decides whether a file is MPS or LP, and its name only where the
content does not. To write MPS, see [converting](converting.md).

## What is read

| Section | Meaning |
| - | - |
| \`OBJSENSE\`, \`OBJNAME\` | The value is on the same line or the next. Without them, the first \`N\` row is minimised |
| \`ROWS\` | Further \`N\` rows are dropped, unless they have a priority, a weight and two tolerances: those are objectives |
| \`LAZYCONS\`, \`USERCUTS\` | Rows with a role. \`DELAYEDROWS\` and \`MODELCUTS\` are the same |
| \`COLUMNS\` | With \`'INTORG'\` and \`'SOSORG'\` markers. A marked integer with no bounds is binary |
| \`RHS\` | A missing value is 0. A value *v* on the objective is the constant −*v* |
| \`RANGES\` | With right-hand side *b* and range *r*: \`G\` gives [*b*, *b* + abs *r*], \`L\` gives [*b* − abs *r*, *b*], and \`E\` gives what lies between *b* and *b* + *r* |
| \`BOUNDS\` | \`LO\`, \`UP\`, \`FX\`, \`FR\`, \`MI\`, \`PL\`, \`BV\`, \`LI\`, \`UI\`, \`SC\` and \`SI\`. A negative \`UP\` leaves the lower bound at 0 |
| \`SOS\`, \`SETS\` | \`S1 name\` or \`S1 SOS name priority\`, and then \`column weight\` or \`name column weight\` |
| \`QUADOBJ\`, \`QSECTION\` | One triangle of *Q*, for the term *x*′*Qx*/2 |
| \`QMATRIX\`, \`QCMATRIX\` | All of *Q*, for *x*′*Qx*/2 in the objective and *x*′*Qx* in a row |
| \`INDICATORS\` | \`IF row column 0\` or \`1\` |
| \`PWLOBJ\`, \`PWLNAM\`, \`PWLCON\`, \`GENCONS\`, \`SCENARIOS\`, \`CSECTION\` | Kept as text. \`solve\` and \`convert\` refuse such a model |

Of several named sets under \`RHS\`, \`RANGES\` or \`BOUNDS\`, the first is used. \`REFROW\` and other sections are errors.

**Fixed or free.** Lines are split at blanks. If some then make no sense but fit the columns of the fixed form, where a
name may hold blanks, the file is read again in that form, and the reading with fewer malformed lines wins.

**Malformed lines.** Each gets an error and is left out, and reading goes on. So does a line of 65,536 characters or
more. \`solve\`, \`convert\` and \`diff\` refuse a file with such errors.

**Forgotten headings.** An entry among the rows, or a bound under \`RHS\` or \`RANGES\`, gets one error, \`missing-section\`,
and the lines from there on are read as if \`COLUMNS\` or \`BOUNDS\` stood above them. Without \`RHS\` or \`RANGES\` a file is
still valid, so there only a name like \`RHS\` or \`RNG\` brings a warning about the heading.

**Cut-off files.** A file with no \`ENDATA\` gets one error, \`missing-end\`, and is never taken for a smaller model.

**Checks.** Besides what is on this page, bounds that admit no value are an error. The checks on rows that LP files
get, such as \`redundant-row\`, and the quick fixes, are not run on MPS.

## Dialects

With \`--dialect SOLVER\`, or \`* lp-dialect: SOLVER\` in the first 20 lines, the model is the one that this solver builds.
What it refuses is an error, and what it takes otherwise than most is a warning. Where it loses or garbles data (marked
† below), the model keeps the usual meaning. \`--targets\` adds a \`portability\` warning for each objection of other
solvers, and at most one a solver for \`OBJSENSE\`. \`* lp-ignore: CODE\` above a line, or \`$ lp-ignore: CODE\` at its end, silences a diagnostic.

In \`generic\`, and in \`strict\`, which is the same for MPS, a file has the meaning that most readers give it, and a habit
on which they differ is reported once, with a count. There are four exceptions to the majority. Two keep what the file
plainly says: several objectives, and the row that \`OBJNAME\` picks. Two follow Gurobi and HiGHS, whose
optima of public test models rest on them: of two entries for one row and column the first counts, and a semi-continuous
column with no lower bound has the lower bound 0.

A column whose entries are not together is two variables to the readers that accept it. The second gets its column's
number as a suffix, as in \`x#4\`. So does the second of two rows with one name.`;

const GROUPS: [title: string, cases: object][] = [
  ['The objective and the rows', ROW_CASES],
  ['Bounds and markers', DOMAIN_CASES],
  ['Sets, products and other extensions', EXTENSION_CASES],
  ['Names and numbers', FIELD_CASES],
  ['Sections', SECTION_CASES],
  ['Lines', LAYOUT_CASES],
];

export function mpsPage(): string[] {
  const versions = SOLVER_NAMES.map((solver) => `${DIALECTS[solver].title} ${readMpsRecords(solver).version}`);
  const header = ['The file has', 'In `generic`', 'What readers do', 'Refused by'];
  return [
    USE,
    '## Where readers differ',
    `Each line rests on what ${listOf(versions)} made of ${Object.keys(MPS_PROBES).length} small files. \`npm run probe -- --mps\` records that again, and also tries files that twelve programs write. GLPK and lp_solve must be told the form: they were given the fixed one where a file needs it, and else the free. A reader that crashes counts as refusing. For a malformed line that is none of these cases, \`portability\` says \`unknown\`.`,
    ...GROUPS.flatMap(([title, cases]) => [
      `### ${title}`,
      table(header, (Object.keys(cases) as CaseName[]).map(rowOf)),
    ]),
  ];
}

function rowOf(name: CaseName): string[] {
  const { code, usually, deviations = [], refusedBy = [] } = MPS_CASES[name];
  const severity = severityOf(undefined, name);
  const usual = SOLVER_NAMES.filter((solver) => treatmentOf(solver, name) === 'usual');
  const deeds = [
    ...(usually && usual.length ? [`${titlesOf(usual)}: ${usually}`] : []),
    ...deviations.map(({ by, will, meaning }) => `${titlesOf(by)}: ${will}${meaning === 'garbled' ? ' †' : ''}`),
  ];
  return [MPS_CASE_TITLES[name], severity ? `${severity}, \`${code}\`` : '', deeds.join('; '), titlesOf(refusedBy)];
}

function titlesOf(solvers: readonly SolverName[]): string {
  const others = SOLVER_NAMES.filter((solver) => !solvers.includes(solver));
  const titles = (names: readonly SolverName[]): string => names.map((name) => DIALECTS[name].title).join(', ');
  if (others.length > 2) return titles(SOLVER_NAMES.filter((solver) => solvers.includes(solver)));
  return others.length ? `all but ${titles(others)}` : 'all';
}
