// What `show` prints for a person.
import type { Range } from 'vscode-languageserver-textdocument';
import { sidesText, valueText } from '../features/algebra';
import { algebraPieces, domainText } from '../inspect/algebra';
import type { Catalogue, Member } from '../inspect/catalogue';
import { lengthOf } from '../inspect/nonzeros';
import type { Model } from '../model/model';
import { count, excerpt, groupDigits, listOf, listSome, printable } from '../text/wording';
import { coloursFor } from './problems';

/** Without `--all`: about a screenful of each. */
const MOST_TERMS = 100;
const MOST_ROWS = 30;
const MOST_FAMILIES = 5;
const WIDTH = 100;
/** A longer name pushes only its own line out of the columns. */
const WIDEST_NAME = 48;
const ROLE_TITLES = ['constraint', 'lazy constraint', 'user cut'];

interface Use {
  noun: string;
  /** By column. */
  counts: Uint32Array;
}

export class TextWriter {
  private readonly colours = coloursFor(process.stdout);
  private otherUses: Use[] | undefined;

  constructor(
    private readonly catalogue: Catalogue,
    private readonly fileName: string,
    private readonly showsAll: boolean,
  ) {}

  *pieces(placed: Iterable<[Member, Range]>): Generator<string> {
    let gap = '';
    for (const [member, { start }] of placed) {
      const heading = `${this.fileName}:${start.line + 1}:${start.character + 1}: ${this.title(member)}`;
      yield `${gap}${this.colours.dim(heading)}\n`;
      const lines = member.kind === 'variable' ? this.variableLines(member.index) : this.sumLines(member);
      for (const line of lines) yield `${printable(line)}\n`;
      gap = '\n';
    }
  }

  private title({ kind, index }: Member): string {
    const { catalogue } = this;
    const { sense, rows } = catalogue.model;
    if (kind === 'objective') return `objective, ${sense === 'max' ? 'maximised' : 'minimised'}`;
    const { families, familyOf } = catalogue[kind].grouping;
    const family = families[familyOf[index]];
    const noun = kind === 'row' ? ROLE_TITLES[rows.roles[index]] : 'variable';
    if (family.count === 1 || family.isRest) return noun;
    return `${noun}, one of ${groupDigits(family.count)} in the ${family.inferred ? 'inferred ' : ''}family ${excerpt(family.name)}`;
  }

  private *sumLines(member: Member): Generator<string> {
    const { catalogue } = this;
    const { kind, index } = member;
    const nameOf = (column: number): string => catalogue.variable.fullName(column);
    const mostTerms = this.showsAll ? Infinity : MOST_TERMS;
    let line = `${kind === 'row' ? catalogue.row.fullName(index) : catalogue.subject(kind, index).name}:`;
    let isBare = true;
    for (const piece of algebraPieces(catalogue, member, { mostTerms, nameOf })) {
      if (!isBare && line.length + piece.length >= WIDTH) {
        yield line;
        line = '   ';
      }
      line += ` ${piece}`;
      isBare = false;
    }
    yield line;
  }

  private *variableLines(column: number): Generator<string> {
    const { model, variable, costs } = this.catalogue;
    const cost = costs.value[column];
    const rows = lengthOf(variable.matrix.value, column);
    yield `${variable.fullName(column)} ${domainText(model, column).replace(/^(?=[a-z])(?!in )/, 'is ')}`;
    yield `  Cost ${valueText(cost)}`;
    const uses = (this.otherUses ??= otherUsesIn(model)).filter(({ counts }) => counts[column]);
    if (uses.length) yield `  In ${listOf(uses.map(({ noun, counts }) => count(counts[column], noun)))}`;
    yield rows ? `  A term in ${count(rows, 'row')}:` : '  A term in no row';
    yield* this.rowLines(column, this.showsAll || rows <= MOST_ROWS + 1 ? rows : MOST_ROWS);
  }

  private *rowLines(column: number, shown: number): Generator<string> {
    const { model, row, variable } = this.catalogue;
    const { starts, indices, values } = variable.matrix.value;
    const from = starts[column];
    let valueWidth = 0;
    let nameWidth = 0;
    for (let at = from; at < from + shown; at++) {
      valueWidth = Math.max(valueWidth, valueText(values[at]).length);
      nameWidth = Math.max(nameWidth, Math.min(row.fullName(indices[at]).length, WIDEST_NAME));
    }
    for (let at = from; at < from + shown; at++) {
      const name = row.fullName(indices[at]).padEnd(nameWidth);
      yield `    ${valueText(values[at]).padStart(valueWidth)}  ${name}  ${sidesText(model, indices[at])}`;
    }
    const rest = indices.subarray(from + shown, starts[column + 1]);
    if (rest.length) yield `    … and ${groupDigits(rest.length)} more, which --all lists: ${this.byFamily(rest)}`;
  }

  private byFamily(rows: Int32Array): string {
    const { families, familyOf } = this.catalogue.row.grouping;
    const counts = families.map(({ name }) => ({ name, size: 0 }));
    for (const row of rows) counts[familyOf[row]].size++;
    const used = counts.filter(({ size }) => size).sort((a, b) => b.size - a.size);
    const listed = used.slice(0, MOST_FAMILIES).map(({ name, size }) => `${groupDigits(size)} in ${excerpt(name)}`);
    const unlisted = used.slice(MOST_FAMILIES).reduce((sum, { size }) => sum + size, 0);
    return listSome(listed, listed.length + unlisted);
  }
}

/** How each variable is used, besides in linear terms. */
function otherUsesIn({ columns, rows, objectives, sets }: Model): Use[] {
  const products = new Uint32Array(columns.count);
  for (const { first, second, values } of [objectives.products, rows.products]) {
    values.forEach((value, at) => {
      if (value) products[first[at]]++;
      if (value && second[at] !== first[at]) products[second[at]]++;
    });
  }
  const tally = (listed: Int32Array): Uint32Array => {
    const counts = new Uint32Array(columns.count);
    for (const column of listed) counts[column]++;
    return counts;
  };
  return [
    { noun: 'quadratic term', counts: products },
    { noun: 'indicator', counts: tally(rows.conditions.columns) },
    { noun: 'special ordered set', counts: tally(sets.indices) },
  ];
}
