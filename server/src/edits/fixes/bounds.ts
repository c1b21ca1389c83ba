// Fixes to how one bound is written.
import { Section } from '../../dialects/headings';
import { limitOf } from '../../model/domain';
import { boundText, tidy } from '../../dialects/writing';
import { Flag, Item } from '../../syntax/items';
import { quote } from '../../text/wording';
import { plainFix, type Fixer, type Fixers } from './fix';

const NUMBER = String.raw`[-+]?\s*(?:(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)`;
const SCALED_BOUND = new RegExp(
  String.raw`^\s*(?:(${NUMBER})\s*([<>])=?\s*)?(${NUMBER}|-)\s*\*?\s*([^\s\d.<>=+*-][^\s<>=+*-]*)\s*(?:([<>=])=?\s*(${NUMBER}))?(?=\s*(?:\\|$))`,
  'i',
);

/** The same sides, in the form that every reader takes. */
const restate: Fixer = ({ document, statement }) => {
  const bound = statement();
  const variable = bound?.parts.find(({ kind }) => kind === Item.Declared);
  if (!bound || !variable || bound.isBroken) return undefined;
  const sideOf = (flag: Flag): number | undefined =>
    bound.parts.find((part) => part.kind === Item.Side && part.flags & flag)?.value;
  const isFree = bound.parts.some(({ kind }) => kind === Item.Free);
  const text = sidesText(
    document.variableName(variable.name),
    isFree ? -Infinity : sideOf(Flag.Lower),
    isFree ? Infinity : sideOf(Flag.Upper),
  );
  return {
    title: `Write ${quote(text)}`,
    titleForAll: 'Write every such bound the usual way',
    apply: (changes) => changes.replaceStatement(bound, [text]),
  };

  function sidesText(name: string, lower: number | undefined, upper = Infinity): string {
    if (lower === undefined) return `${name} <= ${upper === Infinity ? '+inf' : upper}`;
    return boundText(document.dialect, name, lower, upper, sideOf(Flag.Upper) !== undefined);
  }
};

/** `2 x <= 8` and `-x <= 3`. */
const divide: Fixer = ({ document, finding }) => {
  const line = document.text.lineAround(finding.start);
  const match = line.end - line.start < 500 && SCALED_BOUND.exec(document.text.read(line));
  if (!match) return undefined;
  const [whole, first, firstRelation, coefficient, name, relation, last] = match;
  const valueOf = (text: string): number => (text === '-' ? -1 : Number(text.replace(/\s/g, '')));
  const factor = valueOf(coefficient);
  if (!factor || (!first && !last) || (first && last && firstRelation !== relation)) return undefined;
  const sides: { lower?: number; upper?: number } = {};
  // Dividing by a negative factor turns each limit round.
  const limit = (written: 'lower' | 'upper', text: string): void => {
    const turned = written === 'lower' ? 'upper' : 'lower';
    sides[factor > 0 ? written : turned] = tidy(valueOf(text) / factor);
  };
  if (first) limit(firstRelation === '>' ? 'upper' : 'lower', first);
  if (last && relation !== '>') limit('upper', last);
  if (last && relation !== '<') limit('lower', last);
  const lower = sides.lower ?? ((sides.upper ?? 0) < 0 ? -Infinity : undefined);
  const text =
    lower === undefined
      ? `${name} <= ${sides.upper}`
      : boundText(document.dialect, name, lower, sides.upper ?? Infinity);
  const span = { start: line.start + whole.search(/\S/), end: line.start + whole.length };
  return {
    title: `Write ${quote(text)}`,
    titleForAll: 'Divide every such bound by its coefficient',
    apply: (changes) => changes.replace(span, text),
  };
};

const allowNegative: Fixer = ({ document, finding: { variable = -1 } }) => {
  const { upper } = document.index.domainOf(variable);
  return {
    title: `Add the lower bound -inf, to allow negative values`,
    titleForAll: 'Add the lower bound -inf wherever an upper bound is below the default 0',
    apply: (changes) => changes.setBounds(variable, -Infinity, upper),
  };
};

const swap: Fixer = ({ document, finding: { variable } }) => {
  if (variable === undefined || !document.index.isVariable(variable)) return undefined;
  const { lower, upper, lowerFrom, upperFrom, type } = document.index.domainOf(variable);
  const isWritten = lowerFrom?.section === Section.Bounds && upperFrom?.section === Section.Bounds;
  const hasRoom = type === 'continuous' || Math.ceil(upper) <= lower;
  if (
    !isWritten ||
    !(lower > upper) ||
    !hasRoom ||
    type === 'binary' ||
    !Number.isFinite(limitOf(lower - upper, document.dialect.domains))
  )
    return undefined;
  return {
    title: `Swap the bounds, to [${upper}, ${lower}]`,
    apply: (changes) => changes.setBounds(variable, upper, lower),
  };
};

export const BOUND_FIXES: Fixers = [
  [
    [
      'bound-broken',
      'bound-fixed-reversed',
      'bound-lower-first',
      'bound-upper-first',
      'bound-descending',
      'bound-tight',
      'bound-tight-first',
      'bound-tight-infinity',
    ],
    restate,
  ],
  [
    [
      'bound-detached-sign',
      'bound-leading-point',
      'bound-unsigned-infinity',
      'bound-unsigned-infinity-first',
      'bound-infinity-word',
    ],
    restate,
  ],
  [['bound-coefficient', 'bound-negated'], divide],
  [['negative-upper'], allowNegative],
  [['bad-bound'], swap],
  [
    ['bound-label'],
    ({ document: { text }, finding }) =>
      plainFix('Remove the label', (changes) =>
        changes.remove({
          start: finding.start,
          end: finding.end + text.slice(finding.end, finding.end + 200).indexOf(':') + 1,
        }),
      ),
  ],
  [
    ['bound-name-only'],
    ({ finding, written }) => [
      {
        title: `Write ${quote(`${written} >= 0`)}, the default`,
        apply: (changes) => changes.insert(finding.end, ' >= 0'),
      },
      {
        title: `Write ${quote(`${written} free`)}, to allow negative values`,
        apply: (changes) => changes.insert(finding.end, ' free'),
      },
    ],
  ],
];
