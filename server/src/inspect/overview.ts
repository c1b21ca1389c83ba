import type { NumericFinding } from '../analysis/numerics/finding';
import { reviewOf } from '../analysis/review';
import { spotSpanOf } from '../formats/places';
import type { Span } from '../text/span';
import type { Catalogue } from './catalogue';
import { cut, finite, fitting, LARGEST_ANSWER, sizeOf } from './limits';
import type { FamilyView, FindingView, Overview, Side } from './queries';

/** Why the model that was read may not be the one that was meant. */
export interface PlacedDoubt {
  message: string;
  span?: Span;
}

/** The place of each is looked for in the text, and nobody reads more. */
const MOST_FINDINGS = 200;
const MOST_DOUBTS = 30;
const LONGEST_MESSAGE = 1000;

export function overviewOf(catalogue: Catalogue, doubts: readonly PlacedDoubt[]): Overview {
  const { format, dialect, text, model, mistakes } = catalogue.file;
  const { statistics, families, findings } = reviewOf(model);
  const familyViews = (side: Side): FamilyView[] =>
    families[side].map(({ name, count, inferred, isRest, shape, typical, nonzeros, ranges }) => ({
      name: cut(name),
      count,
      inferred,
      isRest,
      shape: cut(shape),
      typical: catalogue.subject(side, typical),
      nonzeros,
      ranges,
    }));
  const overview: Overview = {
    format,
    dialect: dialect.title,
    statistics,
    objective: catalogue.subject('objective', 0),
    families: { row: familyViews('row'), variable: familyViews('variable') },
    findings: [],
    findingCount: findings.length,
    ...(mistakes.length > 0 && { firstMistake: text.rangeOf(mistakes[0]) }),
    doubts: doubts.slice(0, MOST_DOUBTS).map(({ message, span }) => ({
      message: cut(message, LONGEST_MESSAGE),
      ...(span && { range: text.rangeOf(span) }),
    })),
  };
  const views = findings.slice(0, MOST_FINDINGS).map((finding) => findingView(catalogue, finding));
  return { ...overview, findings: fitting(views, LARGEST_ANSWER - sizeOf(overview)) };
}

function findingView(catalogue: Catalogue, finding: NumericFinding): FindingView {
  const { file } = catalogue;
  const { part, row, column, value } = finding.worst;
  const variable = column === undefined ? undefined : catalogue.subject('variable', column);
  const sum = part === 'objective' ? catalogue.subject('objective', 0) : catalogue.subject('row', row ?? 0);
  const isOfVariable = part === 'lower' || part === 'upper' || part === 'variable';
  const isCoefficient = part === 'matrix' || part === 'objective';
  return {
    ...finding,
    message: cut(finding.message, LONGEST_MESSAGE),
    worst: {
      subject: isOfVariable && variable ? variable : sum,
      ...(isCoefficient && { term: variable }),
      value: finite(value),
      range: file.text.rangeOf(spotSpanOf(file, finding.worst)),
    },
  };
}
