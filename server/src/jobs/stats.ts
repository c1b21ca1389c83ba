import type { Range } from 'vscode-languageserver-textdocument';
import type { NumericFinding } from '../analysis/numerics/finding';
import { reviewOf, type Review, type ReviewedFamily } from '../analysis/review';
import type { Statistics } from '../analysis/statistics';
import type { Obstacle } from '../checks/unclear';
import type { DialectName } from '../dialects/dialect';
import type { ModelFile } from '../formats/file';
import { spotSpanOf } from '../formats/places';
import type { Model } from '../model/model';
import { labelOf } from '../model/views';
import { nameAt } from '../text/names';
import { doubtsOf, type Doubt } from './doubts';
import type { Input } from './input';
import { readModel } from './read';

export interface FamilyStats extends Pick<
  ReviewedFamily,
  'name' | 'count' | 'inferred' | 'shape' | 'nonzeros' | 'ranges'
> {
  /** The name of a member that has the commonest shape. */
  typical: string;
}

export interface FindingStats extends Pick<
  NumericFinding,
  'code' | 'severity' | 'title' | 'side' | 'count' | 'message'
> {
  family: string;
  /** For a coefficient, `name` is the row's, and `variable` is given too. */
  worst: { name: string; variable?: string; value: number; range: Range };
}

export interface Stats extends Statistics {
  format: 'lp' | 'mps';
  dialect: DialectName;
  rowFamilies: FamilyStats[];
  variableFamilies: FamilyStats[];
  /** The worst first. */
  findings: FindingStats[];
}

export interface StatsResult {
  stats: Stats;
  /** With one, the figures are those of what could be read. */
  firstMistake: Obstacle | undefined;
  doubts: Doubt[];
}

/** A file that is known to be cut off has no figures. */
export function stats(input: Input): StatsResult | { obstacles: Obstacle[] } {
  const file = readModel(input);
  const { format, dialect, model, mistakes, isCutOff } = file;
  if (isCutOff) return { obstacles: mistakes };
  const { statistics, families, findings } = reviewOf(model);
  return {
    stats: {
      format,
      dialect: dialect.name,
      ...statistics,
      rowFamilies: families.row.map((family) => familyStats(family, rowName(model, family.typical))),
      variableFamilies: families.variable.map((family) =>
        familyStats(family, nameAt(model.columns.names, family.typical)),
      ),
      findings: findings.map((finding) => findingStats(file, families, finding)),
    },
    firstMistake: mistakes.at(0),
    doubts: doubtsOf(file),
  };
}

function familyStats({ name, count, inferred, shape, nonzeros, ranges }: ReviewedFamily, typical: string): FamilyStats {
  return { name, count, inferred, shape, typical, nonzeros, ranges };
}

function findingStats(file: ModelFile, families: Review['families'], finding: NumericFinding): FindingStats {
  const { code, severity, title, side, count, message, worst } = finding;
  const { row, column, value } = worst;
  const variable = column === undefined ? undefined : nameAt(file.model.columns.names, column);
  const names = row === undefined ? { name: variable ?? '' } : { name: rowName(file.model, row), variable };
  const range = file.text.rangeOf(spotSpanOf(file, worst));
  const family = families[side][finding.family].name;
  return { code, severity, title, side, family, count, message, worst: { ...names, value, range } };
}

function rowName({ rows }: Model, row: number): string {
  return labelOf(rows, row) ?? `#${row + 1}`;
}
