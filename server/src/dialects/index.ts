import { CONSTRUCTS, type Construct } from './constructs';
import { SOLVER_NAMES, type Dialect, type DialectName } from './dialect';
import type { LanguageName } from './languages';
import { CBC } from './readers/cbc';
import { CPLEX } from './readers/cplex';
import { GENERIC } from './readers/generic';
import { GLPK } from './readers/glpk';
import { GUROBI } from './readers/gurobi';
import { HIGHS } from './readers/highs';
import { LP_SOLVE } from './readers/lp-solve';
import { MOSEK } from './readers/mosek';
import { SCIP } from './readers/scip';
import { STRICT } from './readers/strict';
import { XPRESS } from './readers/xpress';

export const DIALECTS: Readonly<Record<DialectName, Dialect>> = {
  strict: STRICT,
  generic: GENERIC,
  cplex: CPLEX,
  gurobi: GUROBI,
  xpress: XPRESS,
  mosek: MOSEK,
  scip: SCIP,
  highs: HIGHS,
  glpk: GLPK,
  cbc: CBC,
  lp_solve: LP_SOLVE,
};

const SOLVERS: Record<LanguageName, readonly Dialect[]> = {
  cplex: readersOf('cplex'),
  lp_solve: readersOf('lp_solve'),
};

export const CPLEX_STYLE_SOLVERS = SOLVERS.cplex;

/** The solvers that read the language of `dialect`. */
export function solversOf(dialect: Dialect): readonly Dialect[] {
  return SOLVERS[dialect.language];
}

function readersOf(language: LanguageName): Dialect[] {
  return SOLVER_NAMES.map((name) => DIALECTS[name]).filter((dialect) => dialect.language === language);
}

export type Ruling = { verdict: 'reads' | 'refuses' | 'doubts' } | { verdict: 'misreads'; consequence: string };

const READS: Ruling = { verdict: 'reads' };
const REFUSES: Ruling = { verdict: 'refuses' };
const rulingsByDialect = new WeakMap<Dialect, Map<string, Ruling>>();

/** What `dialect` does with a construct. `word` is its text in lower case, where that is a keyword. */
export function rulingOn(dialect: Dialect, construct: Construct, word?: string): Ruling {
  const rulings = rulingsOf(dialect);
  const listed = (word !== undefined && rulings.get(`${construct}:${word}`)) || rulings.get(construct);
  if (listed) return listed;
  const { kind } = CONSTRUCTS[construct];
  return kind === 'liberty' || (kind === 'extension' && dialect.isLenient) ? READS : REFUSES;
}

/** Whether it is safe to write for `dialect`, in its earlier release too. */
export function reads(dialect: Dialect, construct: Construct, word?: string): boolean {
  const earlier = dialect.releases?.earlier;
  return rulingOn(dialect, construct, word).verdict === 'reads' && (!earlier || reads(earlier, construct, word));
}

/** Whether a heading, in lower case, is one to `dialect` even where a variable is spelt the same. */
export function reservesHeading(dialect: Dialect, key: string): boolean {
  if (!dialect.isLenient) return dialect.headings.includes(key);
  return 2 * CPLEX_STYLE_SOLVERS.filter((solver) => reservesHeading(solver, key)).length >= CPLEX_STYLE_SOLVERS.length;
}

/** Whether `dialect` gives the construct its written meaning, even if with a warning. */
export function understands(dialect: Dialect, construct: Construct): boolean {
  const { verdict } = rulingOn(dialect, construct);
  return verdict === 'reads' || verdict === 'doubts';
}

/** The constructs on which any of `dialects` has something to say. Only these need noting. */
export function watchedBy(dialects: readonly Dialect[]): Set<Construct> {
  const watched = new Set<Construct>();
  for (const dialect of dialects.flatMap((each) => [each, each.releases?.earlier ?? each])) {
    for (const construct of Object.keys(CONSTRUCTS) as Construct[])
      if (!reads(dialect, construct)) watched.add(construct);
    for (const rule of rulingsOf(dialect).keys()) if (rule.includes(':')) watched.add(rule.split(':')[0] as Construct);
  }
  return watched;
}

function rulingsOf(dialect: Dialect): Map<string, Ruling> {
  let rulings = rulingsByDialect.get(dialect);
  if (rulings) return rulings;
  rulings = new Map();
  for (const rule of dialect.reads) rulings.set(rule, READS);
  for (const rule of dialect.refuses) rulings.set(rule, REFUSES);
  for (const rule of dialect.doubts ?? []) rulings.set(rule, { verdict: 'doubts' });
  for (const [rule, consequence = ''] of Object.entries(dialect.misreads)) {
    rulings.set(rule, { verdict: 'misreads', consequence });
  }
  rulingsByDialect.set(dialect, rulings);
  return rulings;
}
