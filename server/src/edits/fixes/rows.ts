// Fixes that rearrange a row or the objective, and keep what it says.
import { reads } from '../../dialects';
import { isRowSection } from '../../dialects/headings';
import { languageOf } from '../../dialects/languages';
import { hasAddedSide, type Part, type Statement } from '../../document/statements';
import {
  numberText,
  sidesOf,
  takesConstant,
  terminator,
  termTexts,
  tidy,
  wrap,
  type NamedTerm,
} from '../../dialects/writing';
import { limitOf } from '../../model/domain';
import { Flag, Item } from '../../syntax/items';
import { quote } from '../../text/wording';
import { countSections } from '../../features/census';
import { lastTermOf, type Changes } from '../changes/changes';
import { removeTerm, setSide, setTerm } from '../changes/terms';
import { plainFix, type Fixer, type Fixers } from './fix';
import { totalsByName } from './totals';

function ofKind({ parts }: Statement, kind: Item): Part[] {
  return parts.filter((part) => part.kind === kind);
}

function sumOf(parts: Part[]): number {
  return tidy(parts.reduce((sum, { value }) => sum + value, 0));
}

const moveConstants: Fixer = ({ statement }) => {
  const row = statement();
  if (!row || row.isBroken || !ofKind(row, Item.Term).length || !ofKind(row, Item.Side).length) return undefined;
  return plainFix('Move the constant to the right-hand side', (changes) => {
    const constants = ofKind(row, Item.Constant);
    for (const constant of constants) removeTerm(changes, constant);
    for (const side of ofKind(row, Item.Side)) setSide(changes, side, tidy(side.value - sumOf(constants)));
  });
};

/** Writes a linear row afresh: variables on the left, one number on the right, and a row for each side. */
function rewrite(title: string): Fixer {
  return ({ statement }) => {
    const row = statement();
    const linear = [Item.Label, Item.Term, Item.Constant, Item.Side, Item.Exponent, Item.Mark, Item.Broken];
    if (
      !row ||
      !ofKind(row, Item.Term).length ||
      !ofKind(row, Item.Side).length ||
      row.parts.some(({ kind }) => !linear.includes(kind))
    )
      return undefined;
    // Terms on the right are marked as one mistake.
    if (ofKind(row, Item.Broken).length > Number(row.parts.some(({ flags }) => flags & Flag.Right))) return undefined;
    return plainFix(title, (changes) => changes.replaceStatement(row, plainRows(changes, row)));
  };
}

function plainRows(changes: Changes, statement: Statement): string[] {
  const { document } = changes;
  const [first] = statement.parts;
  const name = first.kind === Item.Label ? document.labelName(first.name) : undefined;
  const terms = termTexts(
    Array.from(totalsByName(statement, Item.Term), ([variable, total]): NamedTerm => [
      document.variableName(variable),
      tidy(total),
    ]),
  );
  const constant = ofKind(statement, Item.Constant).reduce((sum, { value }) => sum + value, 0);
  let lower = -Infinity;
  let upper = Infinity;
  for (const { flags, value } of ofKind(statement, Item.Side)) {
    const limit = limitOf(value, document.dialect.domains) - constant;
    if (flags & Flag.Lower) lower = Math.max(lower, limit);
    if (flags & Flag.Upper) upper = Math.min(upper, limit);
  }
  return sidesOf(tidy(lower), tidy(upper)).map(([relation, value], i) => {
    const label = name === undefined ? [] : [`${i ? changes.freshName('label', `${name}_upper`) : name}:`];
    return wrap([...label, ...terms, `${relation} ${numberText(value)}${terminator(document.dialect)}`], changes.eol);
  });
}

const addUp: Fixer = ({ document, finding: { variable = -1 }, statement }) => {
  const row = statement();
  if (!row || row.parts.some(({ kind, flags }) => kind === Item.Broken || kind === Item.SetType || flags & Flag.Right))
    return undefined;
  // With one term and no label, lp_solve would take the row for a bound.
  if (
    languageOf(document.dialect).loneTermIsBound &&
    isRowSection(row.section) &&
    row.parts[0].kind !== Item.Label &&
    termsByVariable(row).size === 1
  )
    return undefined;
  return {
    title: `Add up the terms of ${quote(document.variableName(variable))}`,
    titleForAll: 'Add up every repeated term',
    apply: (changes) => {
      const [first, ...rest] = termsByVariable(row).get(variable) ?? [];
      setTerm(changes, first, sumOf([first, ...rest]));
      for (const term of rest) removeTerm(changes, term);
    },
  };
};

const termsByStatement = new WeakMap<Statement, Map<number, Part[]>>();

function termsByVariable(row: Statement): Map<number, Part[]> {
  let terms = termsByStatement.get(row);
  if (terms) return terms;
  termsByStatement.set(row, (terms = new Map<number, Part[]>()));
  for (const term of ofKind(row, Item.Term)) if (!terms.get(term.name)?.push(term)) terms.set(term.name, [term]);
  return terms;
}

const moveObjectiveConstant: Fixer = ({ document, finding, reader, statement }) => {
  const objective = statement();
  const last = objective && lastTermOf(objective);
  if (!objective || !last || objective.isBroken) return undefined;
  const constants = ofKind(objective, Item.Constant);
  const sum = sumOf(constants);
  const needsVariable =
    finding.isRemark === true || !takesConstant(reader, sum) || !takesConstant(document.dialect, sum);
  return plainFix(
    needsVariable ? 'Give the constant to a new variable that is fixed at 1' : 'Move the constant to the end',
    (changes) => {
      const isAlone = objective.parts.every(({ kind }) => kind !== Item.Term && kind !== Item.Factor);
      const text = changes.objectiveConstant(sum, isAlone, needsVariable);
      for (const constant of constants) if (constant !== last) removeTerm(changes, constant);
      if (constants.at(-1) === last) changes.replace(last, text);
      else changes.insert(last.end, ` ${text}`);
    },
  );
};

/** The pair of square brackets that `offset` is in or at, and the terms between them. */
function bracketAround(row: Statement, offset: number): { open: Part; factors: Part[]; close: Part } | undefined {
  const last = row.parts.findIndex(({ kind, end }) => kind === Item.BracketEnd && end > offset);
  const first = row.parts.findLastIndex(({ kind }, i) => i < last && kind === Item.Factor && isOpening(row, i - 1));
  if (row.isBroken || first < 1) return undefined;
  return {
    open: row.parts[first - 1],
    factors: row.parts.slice(first, last).filter(({ kind }) => kind === Item.Factor),
    close: row.parts[last],
  };
}

/** The other marks in brackets are the powers, each of which follows a square. */
function isOpening({ parts }: Statement, index: number): boolean {
  return parts[index]?.kind === Item.Mark && parts[index - 1]?.kind !== Item.Factor;
}

function rescale(title: string, factor: number, closing: string): Fixer {
  return ({ document, finding, statement }) => {
    const row = statement();
    const bracket = row && bracketAround(row, finding.start);
    if (!bracket) return undefined;
    const sign = document.text.read(bracket.open).split('-').length % 2 ? 1 : -1;
    return plainFix(title, (changes) => {
      for (const term of bracket.factors) setTerm(changes, term, sign * factor * term.value);
      changes.replace(bracket.close, closing);
    });
  };
}

const negateInside: Fixer = ({ finding, statement }) => {
  const row = statement();
  const bracket = row && bracketAround(row, finding.start);
  if (!row || !bracket) return undefined;
  return plainFix('Change the signs inside the brackets instead', (changes) => {
    changes.replace(bracket.open, '+ [');
    for (const term of bracket.factors) setTerm(changes, term, term.value);
  });
};

const removeRow: Fixer = ({ document, statement }) => {
  const row = statement();
  if (!row || row.isBroken || !isRowSection(row.section) || hasAddedSide(document, row)) return undefined;
  const isOnlyRow = countSections(document).some(
    ({ start, end, statements }) => start <= row.start && row.end <= end && statements === 1,
  );
  if (isOnlyRow && !reads(document.dialect, 'empty-rows-section')) return undefined;
  return {
    title: 'Remove this row from the model',
    titleForAll: 'Remove every such row from the model',
    apply: (changes) => changes.replaceStatement(row, []),
  };
};

export const ROW_FIXES: Fixers = [
  [['left-constant', 'left-negative-constant', 'left-zero', 'range-constant'], moveConstants],
  [
    ['variable-right', 'right-terms', 'right-terms-before-label', 'right-terms-before-row'],
    rewrite('Move the variables to the left'),
  ],
  [
    ['range', 'range-before-coefficient', 'range-before-sign', 'range-before-signed-coefficient'],
    rewrite('Write each side as a row of its own'),
  ],
  [['repeated-variable', 'repeated-in-row', 'repeated-in-objective'], addUp],
  [
    [
      'objective-constant',
      'minimised-constant',
      'objective-negative-constant',
      'objective-inner-constant',
      'objective-inner-negative-constant',
    ],
    moveObjectiveConstant,
  ],
  [['unhalved-objective'], rescale('Double the coefficients and write `] / 2`', 2, '] / 2')],
  [['halved-row'], rescale('Halve the coefficients instead', 0.5, ']')],
  [['negated-bracket', 'negated-row-bracket'], negateInside],
  [['redundant-row', 'empty-row', 'duplicate-row'], removeRow],
];
