import type { ModelFile } from '../formats/file';
import { NameTable } from '../text/name-table';
import type { Span } from '../text/span';
import { excerpt, quote } from '../text/wording';
import type { Work } from '../text/work';
import { Catalogue, type Member } from './catalogue';
import { detailOf } from './detail';
import { excerptAround, excerptOf } from './excerpt';
import { extremeOf } from './extremes';
import { Lazy } from './lazy';
import { isIndex } from './limits';
import { linesOf, numberLines, offsetOf } from './lines';
import { meantInLp } from './lp-member';
import { meantInMps } from './mps-member';
import { placeIn } from './nonzeros';
import { overviewOf, type PlacedDoubt } from './overview';
import { MOST_ROWS_IN_PART, partAsLp, tooMany } from './part';
import {
  MOST_PER_PAGE,
  type QueryAnswer,
  type QueryName,
  type QueryParams,
  type RowChoice,
  type Side,
  type SortKey,
  type Subject,
} from './queries';
import { Table } from './table';
import { blocksOf, decadesOf } from './tallies';
import { termSpan } from './spans';
import { TermLists } from './terms';
import { Zoom } from './zoom';

type Answers = { [Q in QueryName]: (params: QueryParams<Q>) => QueryAnswer<Q> };

const SIDES = ['row', 'variable'] as const;
/** The most wanted first. Each order takes four bytes for a row or a variable. */
const PREPARED_SORTS: SortKey[] = ['name', 'terms', 'largest', 'smallest', 'family', 'extent', 'cost'];
/** A side with more members than this is sorted only when that is asked for. */
const MOST_SORTED_AHEAD = 5_000_000;

/** One reading of a model, and the answers to all that the Inspector's page may ask of it. */
export class Inspection {
  private readonly catalogue: Catalogue;
  private readonly tables: Record<Side, Table>;
  private readonly terms: TermLists;
  private readonly zoom: Zoom;
  private readonly blocks = new Lazy(() => blocksOf(this.catalogue));
  private readonly decades = new Lazy(() => decadesOf(this.catalogue));
  private overview: QueryAnswer<'overview'> | undefined;

  private readonly answers: Answers = {
    overview: () => (this.overview ??= overviewOf(this.catalogue, this.doubts)),
    decades: () => this.decades.value,
    extreme: (query) => extremeOf(this.catalogue, query),
    find: ({ subjects }) => subjects.slice(0, MOST_PER_PAGE).flatMap((subject) => this.catalogue.find(subject) ?? []),
    table: (query) => this.tables[query.side].page(query),
    rank: (query) => this.tables[query.side].rank(query, query.index),
    detail: ({ subject }) => this.about(subject, null, (found) => detailOf(this.catalogue, found)),
    terms: ({ subject, order, ...page }) => this.about(subject, [], (found) => this.terms.page(found, order, page)),
    termRank: ({ subject, order, term }) => this.about(subject, null, (found) => this.terms.rank(found, order, term)),
    termRange: ({ subject, term }) => {
      const span = this.coefficientSpan(subject, term);
      return span ? this.file.text.rangeOf(span) : null;
    },
    at: ({ position }) => this.at(offsetOf(this.file.text, position)),
    excerpt: ({ subject, term }) => {
      const span = term && this.coefficientSpan(subject, term);
      if (span) return excerptAround(this.file.text, span);
      return this.about(subject, [], (found) => excerptOf(this.catalogue, found));
    },
    lines: (query) => linesOf(this.file.text, query),
    blocks: () => this.blocks.value,
    picture: (query) => this.zoom.picture(query),
    probe: (area) => this.zoom.probe(area),
    coefficients: (area) => this.zoom.coefficients(area),
    asLp: (choice) => this.asLp(choice),
  };

  /** `fileName` is for the heading of a part. */
  constructor(
    private readonly file: ModelFile,
    private readonly doubts: readonly PlacedDoubt[],
    private readonly fileName?: string,
  ) {
    const catalogue = (this.catalogue = new Catalogue(file));
    this.tables = { row: new Table(catalogue, 'row'), variable: new Table(catalogue, 'variable') };
    this.terms = new TermLists(catalogue);
    this.zoom = new Zoom(catalogue);
  }

  ask<Q extends QueryName>(query: Q, params: QueryParams<Q>): QueryAnswer<Q> {
    return this.answers[query](params);
  }

  /** Makes later questions quick, the likeliest first. A question may come between any two steps, or without them. */
  *prepare(): Work<void> {
    const { catalogue, tables, terms } = this;
    // A row of LP text is known by its place.
    const lookedUp = this.file.format === 'mps' ? SIDES : (['variable'] as const);
    const sortedAhead = SIDES.filter((side) => catalogue[side].count <= MOST_SORTED_AHEAD);
    const stages: Work<unknown>[] = [
      this.decades.steps(),
      this.blocks.steps(),
      ...SIDES.map((side) => catalogue[side].arrangement.steps()),
      catalogue.costs.steps(),
      catalogue.variable.matrix.steps(),
      numberLines(this.file.text),
      ...SIDES.map((side) => catalogue[side].trie.steps()),
      this.zoom.patches.steps(),
      ...lookedUp.map((side) => NameTable.over(catalogue[side].names).prepare()),
      ...(['objective', ...SIDES] as const).map((kind) => terms.prepare(kind)),
      ...PREPARED_SORTS.flatMap((key) => sortedAhead.map((side) => tables[side].orderBy(key).steps())),
      ...sortedAhead.map((side) => tables[side].quickenSearch()),
    ];
    for (const [done, stage] of stages.entries()) while (!stage.next().done) yield done / stages.length;
  }

  private about<T>(subject: Subject, otherwise: T, answer: (found: Subject) => T): T {
    const found = this.catalogue.find(subject);
    return found ? answer(found) : otherwise;
  }

  private coefficientSpan(subject: Subject, term: Subject): Span | undefined {
    const one = this.catalogue.find(subject);
    const other = this.catalogue.find(term);
    if (!one || !other || !this.haveCoefficient(one, other)) return undefined;
    return one.kind === 'variable'
      ? termSpan(this.catalogue, other, one.index)
      : termSpan(this.catalogue, one, other.index);
  }

  private haveCoefficient(one: Member, other: Member): boolean {
    const [variable, sum] = one.kind === 'variable' ? [one, other] : [other, one];
    if (variable.kind !== 'variable' || sum.kind === 'variable') return false;
    return placeIn(this.catalogue.matrixOf(sum.kind).value, sum.index, variable.index) >= 0;
  }

  private at(offset: number): QueryAnswer<'at'> {
    const { catalogue, file } = this;
    const meant = file.format === 'mps' ? meantInMps(file, offset) : meantInLp(catalogue, offset);
    if (!meant) return null;
    const { subject, term } = meant;
    return {
      subject: catalogue.subject(subject.kind, subject.index),
      ...(term && this.haveCoefficient(subject, term) && { term: catalogue.subject(term.kind, term.index) }),
    };
  }

  private asLp(choice: RowChoice): QueryAnswer<'asLp'> {
    const { catalogue, tables } = this;
    const partOf = (rows: Iterable<number>, reason = ''): QueryAnswer<'asLp'> => {
      const known = [...new Set(rows)].filter((row) => isIndex(row, catalogue.row.count)).sort((a, b) => a - b);
      return partAsLp(catalogue, known, excerpt(this.fileName ?? 'a larger model'), reason);
    };
    if ('rows' in choice) return partOf(choice.rows);
    if ('variable' in choice) {
      const { variable } = choice;
      if (!isIndex(variable, catalogue.variable.count)) return partOf([]);
      const rows = catalogue.rowsUsing(variable);
      if (rows.length > MOST_ROWS_IN_PART) return tooMany(rows.length);
      return partOf(rows, `, those that use ${quote(catalogue.subject('variable', variable).name)}`);
    }
    const { side, search, family } = choice.table;
    if (side !== 'row')
      return { refusal: 'Only rows can be opened as LP. Choose a variable to open the rows that use it.' };
    const total = tables.row.totalOf(choice.table);
    if (total > MOST_ROWS_IN_PART) return tooMany(total);
    const familyName = family === undefined ? undefined : catalogue.row.grouping.families[family]?.name;
    const reason = `${familyName ? `, of the family ${quote(familyName)}` : ''}${search ? `, found by ${quote(search)}` : ''}`;
    return partOf(tables.row.indices({ ...choice.table, sort: 'position' }, 0, total), reason);
  }
}
