// What each code means, and a model that shows it.
import { DIALECTS } from '../../server/src/dialects';
import type { Code } from '../../server/src/dialects/codes';
import type { DocumentOptions } from '../../server/src/document/document';

export interface Example {
  meaning: string;
  text: string;
  options?: DocumentOptions;
  /** It is found by solving, not as one types. */
  needsSolving?: boolean;
}

function model({ objective = 'Minimize\n x + y', rows = 'x + y >= 1', bounds = 'x <= 4\n y <= 5', rest = '' }): string {
  return `${objective}\nSubject To\n ${rows}\nBounds\n ${bounds}\n${rest && `${rest}\n`}End`;
}

function mps(entries: string, sides: string): string {
  return `NAME plan\nROWS\n N cost\n G demand\nCOLUMNS\n ${entries}\nRHS\n ${sides}\nENDATA`;
}

const inDialect = (name: string, text: string): string => `\\ lp-dialect: ${name}\n${text}`;

export const EXAMPLES: Record<Code, Example> = {
  'bad-bound': {
    meaning: 'A bound is malformed, is overridden by another, or leaves its variable no value.',
    text: model({ bounds: 'x <= -2\n y <= 5' }),
  },
  'undeclared-variable': {
    meaning:
      "A variable has neither a bound nor a type, or is a [likely typo](#typos). In `strict` each undeclared variable is an error. Elsewhere each is a warning if the file declares at least three quarters of its variables; otherwise one note names them, with a fix that declares them all (up to 20,000). An `lp-ignore` comment on a first use takes that variable out of the note, and one above the objective's heading silences it. In a file that a program wrote, and in lp_solve's language, only typos are reported.",
    text: model({ objective: 'Minimize\n x + stock', rows: 'x + stokc >= 1', bounds: 'x <= 4\n stock <= 5' }),
  },
  'conflicting-type': {
    meaning:
      'A variable is listed under two of General, Integer and Binaries. It is an error in `strict`; elsewhere the message names the type that wins.',
    text: model({ bounds: 'y <= 5', rest: 'General\n x\nBinaries\n x' }),
  },
  'unsupported-sos-section': {
    meaning:
      'Special ordered sets stand in a section of their own. It is an error in `strict` and under a solver that refuses the section, a warning in `generic`, and nothing under a solver that reads it.',
    text: model({ rest: 'SOS\n s: S1:: x:1 y:2' }),
  },
  'syntax-error': {
    meaning: 'The text is not well formed. The rest of the file is still read.',
    text: model({ rows: 'c: x + >= 1' }),
  },
  'unsupported-syntax': {
    meaning: 'Some readers take this way of writing, but the one in force refuses it or builds something else.',
    text: inDialect('highs', model({ rows: 'x + 3 >= 5' })),
  },
  'unsupported-section': {
    meaning: 'The reader does not know this section, or this spelling of its heading.',
    text: inDialect('highs', model({ objective: 'Minimise\n x + y' })),
  },
  'invalid-name': {
    meaning:
      "The reader refuses this name or label, or takes it for something else. A name with a blank, a colon or `=` in it, or in lp_solve's language a comma, is reported once, at its first use, and the fix renames it throughout.",
    text: model({ rows: 'x + gas plant >= 1\n y - gas plant <= 2' }),
  },
  'invalid-number': {
    meaning: 'A number overflows, is `nan`, or is beyond what the reader keeps.',
    text: model({ rows: 'nan x + y >= 1' }),
  },
  'pasted-character': {
    meaning: 'A character from a paper or a spreadsheet: `≤`, `≥`, `−`, `∞`, a no-break space, a decimal comma.',
    text: model({ rows: 'x + y ≥ 1' }),
  },
  'misspelt-heading': {
    meaning: 'A line is close to a heading. The section under it is read as meant.',
    text: model({}).replace('Bounds', 'Bonds'),
  },
  'missing-section': {
    meaning: 'The objective, or a heading that the reader needs, is not there.',
    text: 'Minimize\n cost: x + y\n c: x + y >= 1\nEnd',
  },
  'missing-end': { meaning: 'The file does not finish with `End`.', text: model({}).replace('\nEnd', '') },
  'implied-sense': {
    meaning: 'The objective has no `Maximize` or `Minimize`.',
    text: model({ objective: 'x + y' }),
  },
  'section-order': {
    meaning: 'A section is out of order, or repeated, in a way that the reader objects to.',
    text: 'Minimize\n x\nSubject To\n x >= 1\nGeneral\n x\nBounds\n x <= 4\nEnd',
  },
  'ignored-text': {
    meaning: 'Text before the objective, or after `End`, is no part of the model.',
    text: `${model({})}\nGeneral\n x`,
  },
  'integer-default': {
    meaning: 'Under `Integer`, some readers give a variable the bounds [0, 1] and others [0, +inf).',
    text: model({ bounds: 'y <= 5', rest: 'Integers\n x' }),
  },
  'duplicate-label': {
    meaning: 'Two statements have one label.',
    text: model({ rows: 'c: x + y >= 1\n c: x - y <= 2' }),
  },
  'unused-variable': {
    meaning:
      'A variable is declared, but is in no objective, row or set. It is shown faded. It is a warning for `x,y` with no blank, which every reader takes for one name.',
    text: model({ bounds: 'x <= 4\n y <= 5\n spare <= 1' }),
  },
  'repeated-variable': {
    meaning:
      "A variable stands twice in one expression. Most readers add the coefficients; some do not. In a solver's own output it is a warning, since it means that two variables had one name.",
    text: model({ rows: 'x + y + 2 x >= 1' }),
  },
  'infeasible-row': {
    meaning: 'The bounds of its variables keep a row from ever holding, whichever solver reads them.',
    text: model({ rows: 'c: x + y >= 10' }),
  },
  'redundant-row': {
    meaning: 'The bounds of its variables keep a row from ever binding, whichever solver reads them.',
    text: model({ rows: 'c: x + y <= 20' }),
  },
  'empty-row': {
    meaning: 'A row has no variable with a coefficient other than 0.',
    text: model({ rows: 'c: 0 x >= -1' }),
  },
  'duplicate-row': {
    meaning: 'A row has the same terms and sides as an earlier one.',
    text: model({ rows: 'c: x + y >= 1\n d: y + x >= 1' }),
  },
  'ambiguous-exponent': {
    meaning: 'A number such as `2e1` stands in a model that has a variable `e1`.',
    text: model({ rows: '2e1 x + e1 >= 1', bounds: 'x <= 4\n y <= 5\n e1 <= 1' }),
  },
  'equal-weights': {
    meaning: 'Two members of a special ordered set have one weight, so their order is undefined.',
    text: inDialect('cplex', model({ rest: 'SOS\n s: S2:: x:1 y:1' })),
  },
  'bad-indicator': {
    meaning: 'The condition of an indicator is not a binary variable being 0 or 1.',
    text: model({ rows: 'c: x = 1 -> y >= 1' }),
  },
  'coefficient-range': {
    meaning: "A row's coefficients are so far apart that a solver's tolerances may hide the small ones.",
    text: model({ rows: 'c: 1e-6 x + 1e6 y >= 1' }),
  },
  'tiny-coefficient': {
    meaning:
      'A coefficient in a row is below 1e-6, the usual feasibility tolerance. A row gets one note, on its smallest. Of more than 20 in a file, the first three are listed; [`stats`](numerics.md) counts them all by family.',
    text: model({ rows: 'c: x + 1e-8 y >= 1' }),
  },
  'big-m': {
    meaning:
      "A binary's coefficient is so large that it can leak, or is far above what the bounds need. The quick fix [tightens it](numerics.md#tightening-a-big-m) where the bounds prove that safe. Of more than 20 in a file, the first three are listed.",
    text: model({ rows: 'link: x - 1e7 open <= 0', rest: 'Binaries\n open' }),
  },
  'weak-formulation': {
    meaning: 'The reformulation [`separate-constraint`](reformulations.md) applies to this row.',
    text: model({ rows: 'link: x + y - 9 open <= 0', rest: 'Binaries\n open' }),
  },
  'file-encoding': {
    meaning:
      'The reader fails on the way in which the file is saved: a byte-order mark, UTF-16, Latin-1, or lines that end in a carriage return alone. An editor decodes a file before LP Lens sees it, so run `lp-lens check` for this one. The example is saved with a byte-order mark.',
    text: inDialect('glpk', model({})),
    options: { form: { encoding: 'utf-8', byteOrderMark: true } },
  },
  'other-language': {
    meaning: 'The file is MPS, an answer-set program, Lambdapi or InfluxDB line protocol. Nothing else is reported.',
    text: 'node(1..3).\nreached(N) :- node(N).',
  },
  'unknown-dialect': { meaning: 'A `lp-dialect` comment names no dialect.', text: inDialect('excel', model({})) },
  portability: {
    meaning:
      'A solver that `lpLens.targets` or `--targets` names refuses or misreads this. Here the target is `cbc`. Under `generic` with no targets, it is one note for each of three habits that some solver silently misreads: terms that touch (`3x+2y`), a constant in the objective, and a coefficient that starts with a point.',
    text: model({ rows: 'x-y >= 1' }),
    options: { targets: [DIALECTS.cbc] },
  },
  'undeclared-row': {
    meaning: 'An [MPS file](mps.md) gives a value to a row that `ROWS` does not declare.',
    text: mps('x cost 1 demnad 1', 'rhs demand 5'),
  },
  'readers-differ': {
    meaning:
      'Solvers build different models from this part of an [MPS file](mps.md), with no error from any that reads it.',
    text: mps('x cost 1 demand 1', 'rhs demand 5 cost 10'),
  },
  conflict: {
    meaning: 'After solving: this row or bound is one of a set that cannot hold together.',
    text: model({ rows: 'c: x - y >= 1\n d: y - x >= 1' }),
    needsSolving: true,
  },
  unbounded: {
    meaning: 'After solving: this variable can run away while the objective improves.',
    text: model({ objective: 'Maximize\n x + y', bounds: 'x >= 0\n y <= 5' }),
    needsSolving: true,
  },
  'leaking-big-m': {
    meaning: 'After solving: a solver can get round this row with an integer that is a hair from whole.',
    text: model({
      objective: 'Minimize\n x + 2 y + 500 a + 100 b',
      rows: 'c: x + y >= 20\n useX: x - 1e9 a <= 0\n useY: y - 1e9 b <= 0',
      bounds: 'x >= 0',
      rest: 'Binary\n a b',
    }),
    needsSolving: true,
  },
  'cannot-solve': {
    meaning: 'After asking to solve: HiGHS cannot be given this statement.',
    text: model({ rows: 'c: [ x^2 + y^2 ] <= 9' }),
    needsSolving: true,
  },
};
