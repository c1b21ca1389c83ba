// The model as `lp-lens model` prints it.
import { Section, usualHeading } from '../dialects/headings';
import { attachedComments } from './comments';
import type { LpDocument } from './document';
import type { VariableType } from '../model/domain';
import type { Expression, Model, Objective } from './object-model';
import { statementStart } from './statements';

type Terms = [name: string, coefficient: number][];

interface ExpressionJson {
  name: string | null;
  terms: Terms;
  quadratic?: [string, string, number][];
  formula?: string;
  comments?: string[];
}

type ObjectiveJson = ExpressionJson & { offset: number; attributes?: Record<string, number> };

export interface ModelJson {
  dialect: string;
  sense: 'min' | 'max';
  objective: ObjectiveJson;
  /** All of them, the first included, where there are several. */
  objectives?: ObjectiveJson[];
  variables: {
    name: string;
    type: VariableType;
    lower: number | null;
    upper: number | null;
    threshold?: number;
    comments?: string[];
  }[];
  constraints: (ExpressionJson & {
    lower: number | null;
    upper: number | null;
    role?: 'lazy' | 'cut';
    indicator?: { variable: string; value: number; equivalence: boolean };
  })[];
  sets: { name: string | null; type: number; members: Terms; comments?: string[] }[];
  otherStatements?: { section: string; name: string | null; text: string }[];
}

export function modelToJson(document: LpDocument, model: Model): ModelJson {
  const nameOf = (variable: number): string => model.variables[variable].name;
  const expression = (source: Expression): ExpressionJson => ({
    name: source.name ?? null,
    terms: source.variables.map((variable, i) => [nameOf(variable), source.coefficients[i]]),
    quadratic: source.quadratic?.map(([first, second, coefficient]) => [nameOf(first), nameOf(second), coefficient]),
    formula: source.formula,
    comments: source.end ? unlessEmpty(attachedComments(document, source)) : undefined,
  });
  const objectives = model.objectives.map((objective: Objective): ObjectiveJson => ({
    ...expression(objective),
    offset: objective.offset,
    attributes: objective.attributes.length ? Object.fromEntries(objective.attributes) : undefined,
  }));
  return {
    dialect: document.dialect.name,
    sense: model.sense,
    objective: objectives[0],
    objectives: objectives.length > 1 ? objectives : undefined,
    variables: model.variables.map(({ name, id, type, lower, upper, threshold }) => ({
      name,
      type,
      lower: finite(lower),
      upper: finite(upper),
      threshold,
      comments: unlessEmpty(variableComments(document, id)),
    })),
    constraints: model.rows.map(({ lower, upper, role, indicator }, i) => ({
      ...expression(model.rows[i]),
      lower: finite(lower),
      upper: finite(upper),
      role: role === 'constraint' ? undefined : role,
      indicator: indicator && {
        variable: nameOf(indicator.variable),
        value: indicator.value,
        equivalence: indicator.isEquivalence,
      },
    })),
    sets: model.sets.map((set) => {
      const { name, terms, comments } = expression(set);
      return { name, type: set.type, members: terms, comments };
    }),
    otherStatements: unlessEmpty(
      model.others.map(({ section, name, text }) => ({ section: usualHeading(section), name: name ?? null, text })),
    ),
  };
}

/** The comments of all its bounds. */
export function variableComments(document: LpDocument, variable: number): string[] {
  return document.index
    .declarationsOf(variable)
    .filter(({ section }) => section === Section.Bounds)
    .flatMap((bound) => attachedComments(document, statementStart(document.tree, bound)));
}

function finite(value: number): number | null {
  return Number.isFinite(value) ? value : null;
}

function unlessEmpty<T>(list: T[]): T[] | undefined {
  return list.length ? list : undefined;
}
