// The pieces of LP text, in the forms that every reader of a language takes rightly.
import { reads } from '.';
import type { Dialect } from './dialect';
import { languageOf } from './languages';

export type NamedTerm = [name: string, coefficient: number];
export type Relation = '<=' | '>=' | '=';

/** Lines are wrapped near here; some readers stop at 255 characters. */
export const WIDTH = 100;

/** The result of arithmetic on decimal numbers, without the noise in its last digits. */
export function tidy(value: number): number {
  return Number(value.toPrecision(15)) + 0;
}

/** Exact. An infinite right-hand side is written as the number that readers take for one. */
export function numberText(value: number): string {
  return Number.isFinite(value) ? String(value) : value < 0 ? '-1e30' : '1e30';
}

/** `- 3 x`, or the bare number where there is no name. */
export function termText([name, coefficient]: NamedTerm, isFirst = false): string {
  const magnitude = Math.abs(coefficient);
  const sign = coefficient < 0 ? '- ' : isFirst ? '' : '+ ';
  return `${sign}${magnitude === 1 && name ? '' : `${numberText(magnitude)} `}${name}`.trimEnd();
}

export function termTexts(terms: readonly NamedTerm[]): string[] {
  return terms.map((term, i) => termText(term, i === 0));
}

/** Joins the pieces of a statement, breaking long lines before a sign, so that no name comes to start a line. */
export function wrap(pieces: readonly string[], eol: string): string {
  const parts: string[] = [];
  let column = 0;
  for (const piece of pieces) {
    const breaks = column + piece.length > WIDTH && /^[-+] /.test(piece) && parts.length > 1;
    parts.push(column === 0 ? piece : breaks ? `${eol}   ${piece}` : ` ${piece}`);
    column = (breaks ? 3 : column + 1) + piece.length;
  }
  return parts.join('');
}

/** What ends a statement. */
export function terminator(dialect: Dialect): string {
  return languageOf(dialect).terminator;
}

export function indentation(dialect: Dialect): string {
  return languageOf(dialect).indentation;
}

export function commentText(dialect: Dialect, text: string): string {
  return `${languageOf(dialect).comments.line} ${text}`.trimEnd();
}

/** One bound that gives both sides. `isExplicit` writes even an infinite upper bound, to override a default. */
export function boundText(dialect: Dialect, name: string, lower: number, upper: number, isExplicit = false): string {
  const { hasBoundWords } = languageOf(dialect);
  const side = (value: number): string =>
    Number.isFinite(value) || !hasBoundWords ? numberText(value) : value < 0 ? '-inf' : '+inf';
  if (hasBoundWords && lower === -Infinity && upper === Infinity) return `${name} free`;
  if (lower === upper) return `${name} = ${side(lower)}${terminator(dialect)}`;
  if (upper === Infinity && !isExplicit) return `${name} >= ${side(lower)}${terminator(dialect)}`;
  return `${side(lower)} <= ${name} <= ${side(upper)}${terminator(dialect)}`;
}

/** The one or two relations that give a row its sides. */
export function sidesOf(lower: number, upper: number): [Relation, number][] {
  if (lower === upper) return [['=', lower]];
  if (upper === Infinity) return [['>=', lower]];
  return lower === -Infinity
    ? [['<=', upper]]
    : [
        ['>=', lower],
        ['<=', upper],
      ];
}

/** Whether an objective can end in this number. */
export function takesConstant(dialect: Dialect, value: number): boolean {
  const construct = value < 0 ? 'objective-negative-constant' : 'objective-constant';
  return reads(dialect, construct) && reads(dialect, 'minimised-constant');
}
