import { DEFAULT_LIMIT, type Problem, type ProblemOptions } from '../checks/problems';
import { declarationSpan } from '../checks/declarations';
import type { RowValues, ShownSolution } from '../features/solution';
import type { LpDocument } from '../document/document';
import { fingerprint, ordinalsOf, placeAtOrdinal } from '../document/fingerprint';
import { nameSpan, partAt, statementSpan } from '../document/statements';
import { Item } from '../syntax/items';
import type { SyntaxTree } from '../syntax/tree';
import type { Span } from '../text/span';

/** A solve's result, with places given as ordinals, which an edit to a comment or to blanks does not move. */
export interface SolutionData {
  objective: number | undefined;
  hasFixedIntegers: boolean;
  /** Of which `marks` may hold only the first. */
  culpritCount: number;
  values: Map<string, number>;
  rows: Map<number, RowValues>;
  /** The members of a conflict, the variables that run away, the big-Ms that leak, or what could not be solved. */
  marks: {
    code: 'conflict' | 'unbounded' | 'leaking-big-m' | 'cannot-solve';
    ordinal: number;
    isStatement: boolean;
    message: string;
    link: string;
  }[];
}

const MOST_LINKS = 30;
/** Every mark links to the others, so in a large conflict each has fewer links. */
const MOST_LINKS_IN_ALL = 1000;
/** A longer row is marked at its label alone. */
const LONGEST_MARK = 2000;

/** Belongs to one state of a model, and goes when that changes. */
export class KeptSolution {
  private readonly tree: WeakRef<SyntaxTree>;
  private readonly print: string;
  data: SolutionData | undefined;

  constructor({ tree }: LpDocument) {
    this.tree = new WeakRef(tree);
    this.print = fingerprint(tree);
  }

  holdsFor({ tree }: LpDocument): boolean {
    return tree === this.tree.deref() && fingerprint(tree) === this.print;
  }

  shown({ tree }: LpDocument): ShownSolution | undefined {
    if (this.data?.objective === undefined) return undefined;
    const { objective, hasFixedIntegers, values, rows } = this.data;
    const ordinalOf = ordinalsOf(tree);
    return {
      objective,
      hasFixedIntegers,
      valueOf: (name) => values.get(name),
      rowAt: (first) => rows.get(ordinalOf(first)),
    };
  }

  /** The members of the conflict, or the variables that run away, where they now stand. */
  culprits(document: LpDocument): (Span & { description: string })[] {
    return (this.data?.marks ?? [])
      .filter(isCulprit)
      .map(({ ordinal, isStatement, link }) => ({ ...spanOf(document, ordinal, isStatement), description: link }));
  }

  problems(document: LpDocument, { limit = DEFAULT_LIMIT, severities = {} }: ProblemOptions): Problem[] {
    const marks = (this.data?.marks ?? [])
      .slice(0, limit)
      .map((mark) => ({ ...mark, ...spanOf(document, mark.ordinal, mark.isStatement) }));
    const culprits = marks.filter(isCulprit);
    const linkCount = Math.min(MOST_LINKS, Math.ceil(MOST_LINKS_IN_ALL / marks.length));
    return marks.flatMap((mark): Problem[] => {
      const { code, start, end, message } = mark;
      const severity = severities[code] ?? 'warning';
      const others = isCulprit(mark) ? culprits.filter((other) => other !== mark).slice(0, linkCount) : [];
      return severity === 'off'
        ? []
        : [
            {
              code,
              severity,
              start,
              end,
              message,
              related: others.map((other) => ({ start: other.start, end: other.end, message: other.link })),
            },
          ];
    });
  }
}

function isCulprit({ code }: SolutionData['marks'][number]): boolean {
  return code === 'conflict' || code === 'unbounded';
}

function spanOf(document: LpDocument, ordinal: number, isStatement: boolean): Span {
  const { tree, index } = document;
  const place = placeAtOrdinal(tree, ordinal);
  if (!place) return { start: 0, end: 0 };
  const part = partAt(place);
  const declaration =
    part.kind === Item.Declared &&
    index.declarationsOf(part.name).find((each) => each.block === place.block && each.index === place.index);
  if (declaration) return declarationSpan(document, declaration);
  const whole = isStatement ? statementSpan(tree, place) : undefined;
  return whole && whole.end - whole.start <= LONGEST_MARK ? whole : nameSpan(tree, part);
}
