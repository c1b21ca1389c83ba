// Checks on what a variable's bounds and type listings come to together.
import { reads, solversOf } from '../dialects';
import { USUAL_DOMAINS, type Dialect } from '../dialects/dialect';
import { Section } from '../dialects/headings';
import { languageOf } from '../dialects/languages';
import type { LpDocument } from '../document/document';
import { isEmpty, isSameDomain, limitOf } from '../model/domain';
import { resolveDomain, type Declaration, type Domain } from '../document/resolve';
import { domainUnder } from '../document/readings';
import { nameSpan, partAt, statementSpan, statementStart } from '../document/statements';
import type { Block } from '../syntax/tree';
import type { Span } from '../text/span';
import { formatInterval, formatNumber, listOf, quote } from '../text/wording';
import type { Finding, Related } from './finding';
import { Reporter } from './reporter';

/** A bound's whole statement, or the name in a list. */
export function declarationSpan({ tree }: LpDocument, declaration: Declaration): Span {
  if (declaration.section !== Section.Bounds) return nameSpan(tree, partAt(declaration));
  return statementSpan(tree, statementStart(tree, declaration));
}

export function sectionName({ dialect }: LpDocument, section: Section): string {
  return languageOf(dialect).sectionNames[section] ?? '';
}

export function describeDomain({ type, lower, upper }: Pick<Domain, 'type' | 'lower' | 'upper'>): string {
  return `${type} in ${formatInterval(lower, upper)}`;
}

/** The findings on a variable with irregular declarations, by the block that each stands in and relative to it. */
export function checkDeclarations(document: LpDocument, variable: number): Map<Block, Finding[]> {
  return new DeclarationCheck(document, variable).run();
}

/** For a list of types: General, Integer or Binaries, as against the semi-continuous kinds. */
function isIntegerSection(section: Section): boolean {
  return section <= Section.Binary;
}

class DeclarationCheck {
  private readonly reporter: Reporter;
  private readonly declarations: readonly Declaration[];
  private readonly domain: Domain;
  private readonly name: string;

  constructor(
    private readonly document: LpDocument,
    private readonly variable: number,
  ) {
    this.reporter = new Reporter(document);
    this.declarations = document.index.declarationsOf(variable);
    this.domain = resolveDomain(this.declarations, document.dialect.domains);
    this.name = quote(document.variableName(variable));
  }

  run(): Map<Block, Finding[]> {
    this.checkRepeatedBounds();
    this.checkTypes();
    const isEmptyByDefault = this.checkIntegerDefault();
    if (this.domain.integerFrom?.section === Section.Binary) this.checkBinaryBounds(this.domain.integerFrom);
    if (isEmpty(this.domain) && !isEmptyByDefault) this.reportEmpty();
    this.checkCrossedBounds();
    for (const target of this.reporter.targets) this.compareWith(target);
    const byBlock = new Map<Block, Finding[]>();
    for (const finding of this.reporter.findings) {
      const block = this.document.tree.blockAt(finding.start);
      if (!byBlock.has(block)) byBlock.set(block, []);
      byBlock.get(block)?.push({
        ...finding,
        start: finding.start - block.start,
        end: finding.end - block.start,
        variable: this.variable,
      });
    }
    return byBlock;
  }

  private spanOf(declaration: Declaration): Span {
    return declarationSpan(this.document, declaration);
  }

  private lineOf(declaration: Declaration): string {
    return `line ${this.document.text.lineNumber(this.spanOf(declaration).start)}`;
  }

  private linkTo(declaration: Declaration | undefined, message: string): Related[] {
    return declaration ? [{ ...this.spanOf(declaration), message }] : [];
  }

  private get reader(): string {
    const { dialect } = this.document;
    return dialect.declarations === 'optional' ? ` in ${dialect.title}` : '';
  }

  private checkRepeatedBounds(): void {
    if (this.document.isGenerated) return;
    const earlier: Partial<Record<'lower' | 'upper', Declaration>> = {};
    for (const bound of this.declarations) {
      if (bound.section !== Section.Bounds && bound.section !== Section.Free) continue;
      const sides = (['lower', 'upper'] as const).filter(
        (side) => bound[side] !== undefined || bound.section === Section.Free,
      );
      // `x free` followed by one side is how an upper bound alone is often written.
      const side = sides.find(
        (candidate) =>
          earlier[candidate] &&
          !(
            earlier[candidate].isFree &&
            this.domain[`${candidate}From`] === bound &&
            this.document.dialect.declarations !== 'required'
          ),
      );
      const other = side && earlier[side];
      for (const each of sides) earlier[each] = bound;
      if (!other) continue;
      const explain = (): { message: string; related: Related[] } => {
        const winner = this.domain[`${side}From`];
        const outcome = winner === other ? `The earlier one wins${this.reader}` : `The later one wins${this.reader}`;
        const result = formatInterval(this.domain.lower, this.domain.upper);
        return {
          message: `${this.name} already has ${side === 'lower' ? 'a lower' : 'an upper'} bound, on ${this.lineOf(other)}. ${outcome}, giving ${result}; solvers differ on this. Keep one.`,
          related: this.linkTo(other, `The other ${side} bound`),
        };
      };
      this.reporter.report('bad-bound', 'warning', this.spanOf(bound), explain, { cause: 'overridden-bound' });
    }
  }

  private checkTypes(): void {
    const { document, domain, reporter } = this;
    const firstIn = new Map<Section, Declaration>();
    for (const listing of this.declarations) {
      const { section } = listing;
      if (section === Section.Bounds || section === Section.Free) continue;
      const isInteger = isIntegerSection(section);
      const same = firstIn.get(section);
      const earlier = [...firstIn.values()];
      const rival = earlier.find((other) => isIntegerSection(other.section) === isInteger);
      if (same) {
        const explain = (): string =>
          `${this.name} is already listed under ${sectionName(document, section)}, on ${this.lineOf(same)}. Once is enough.`;
        if (!document.isGenerated)
          reporter.report('conflicting-type', 'hint', this.spanOf(listing), explain, { cause: 'listed-twice' });
        continue;
      }
      firstIn.set(section, listing);
      if (!rival) {
        const afterInteger = firstIn.has(Section.Binary) ? 'semi-after-binary' : 'semi-after-integer';
        if (earlier.length) reporter.judge(isInteger ? 'integer-after-semi' : afterInteger, this.spanOf(listing));
        const hasLower = this.declarations.some((bound) => bound.section === Section.Bounds && (bound.lower ?? 0) > 0);
        if (section === Section.SemiInteger && listing.lower !== undefined && hasLower)
          reporter.judge('threshold-and-lower', this.spanOf(listing));
        if (section === Section.Semi && domain.lower < 0) reporter.judge('semi-negative', this.spanOf(listing));
        continue;
      }
      const isStrict = document.dialect.declarations === 'required';
      const explain = (): { message: string; related: Related[] } => {
        const here = sectionName(document, section);
        const there = sectionName(document, rival.section);
        const winner = sectionName(document, (isInteger ? domain.integerFrom : domain.semiFrom)?.section ?? section);
        const outcome = isStrict
          ? 'A variable can have only one type'
          : `${winner} wins${this.reader}, so it is ${describeDomain(domain)}`;
        return {
          message: `${this.name} is listed under both ${there} (${this.lineOf(rival)}) and ${here}. ${outcome}. Remove it from one of them.`,
          related: this.linkTo(rival, `Listed under ${there}`),
        };
      };
      reporter.report('conflicting-type', isStrict ? 'error' : 'warning', this.spanOf(listing), explain);
    }
  }

  /** Returns whether the default is all that leaves the variable without a value, and only for some solvers. */
  private checkIntegerDefault(): boolean {
    const { dialect, isGenerated } = this.document;
    const { upperFrom, lower } = this.domain;
    if (upperFrom?.section !== Section.Integer || dialect.declarations === 'required' || isGenerated) return false;
    const plain = resolveDomain(this.declarations, USUAL_DOMAINS);
    if (isSameDomain(plain, this.domain)) return false;
    const isLenient = dialect.isLenient === true;
    const explain = (): string =>
      (isLenient
        ? `Under Integer, ${this.name} gets the upper bound 1${this.whoAgrees()}; other solvers leave it unbounded.`
        : `${dialect.title} gives ${this.name} the upper bound 1, because it is under Integer and not General.`) +
      (lower > 1 ? ` That is below its lower bound ${formatNumber(lower)}.` : '') +
      ' List it under General or Binaries to say which you mean.';
    const code = isLenient && lower > 1 ? 'bad-bound' : 'integer-default';
    this.reporter.report(code, 'warning', this.spanOf(upperFrom), explain, {
      cause: 'integer-default',
    });
    return isLenient && !isEmpty(plain);
  }

  private whoAgrees(): string {
    const { dialect } = this.document;
    const agreeing = solversOf(dialect).filter((solver) => domainUnder(solver, this.declarations, dialect).upper === 1);
    return agreeing.length ? `, as in ${listOf(agreeing.map(({ title }) => title))}` : '';
  }

  private checkBinaryBounds(listing: Declaration): void {
    const { document, domain } = this;
    const rules = document.dialect.domains;
    const fits = (value: number | undefined, actual: number): boolean =>
      value === undefined || (value >= 0 && value <= 1 && limitOf(value, rules) === actual);
    const bound = this.declarations.findLast(
      ({ section, lower, upper }) =>
        section === Section.Bounds && !(fits(lower, domain.lower) && fits(upper, domain.upper)),
    );
    if (!bound || isEmpty(domain) || (document.isGenerated && domain.type === 'binary')) return;
    const explain = (): { message: string; related: Related[] } => {
      const outcome =
        domain.type === 'binary'
          ? `it is ${describeDomain(domain)}${this.reader}, whatever this says`
          : `${document.dialect.title} lets this bound stand, and makes it ${describeDomain(domain)}`;
      return {
        message: `${this.name} is binary (${this.lineOf(listing)}), but ${outcome}. Solvers differ on this: remove the bound, or list it under ${sectionName(document, Section.General)}.`,
        related: this.linkTo(listing, 'Listed as binary'),
      };
    };
    this.reporter.report('bad-bound', 'warning', this.spanOf(bound), explain, {
      cause: 'binary-bounds',
    });
  }

  /** A reader may refuse two written bounds that cross, whatever a type would make of them afterwards. */
  private checkCrossedBounds(): void {
    const { dialect } = this.document;
    if (reads(dialect, 'crossed-bounds')) return;
    const bounds = this.declarations.filter(({ section }) => section === Section.Bounds);
    const { lower, upper, lowerFrom, upperFrom } = resolveDomain(bounds, dialect.domains);
    if (!lowerFrom || !upperFrom || lower <= upper) return;
    const reported = this.reporter.findings.find(({ severity }) => severity === 'error');
    if (reported) reported.verdict = 'refuses';
    else
      this.reporter.judge(
        'crossed-bounds',
        this.spanOf(bounds.indexOf(lowerFrom) > bounds.indexOf(upperFrom) ? lowerFrom : upperFrom),
      );
  }

  private reportEmpty(): void {
    const { domain, document } = this;
    const { lower, upper, lowerFrom, upperFrom } = domain;
    const written = [lowerFrom, upperFrom].filter((side) => side?.section === Section.Bounds) as Declaration[];
    const [last, other] = written.sort((a, b) => this.spanOf(b).start - this.spanOf(a).start);
    const anchor = this.spanOf(last ?? this.declarations[0]);
    const isNegativeUpper = !written.includes(lowerFrom as Declaration) && upper < 0 && domain.type !== 'binary';
    const explain = (): { message: string; related: Related[] } => {
      const low = formatNumber(lower);
      const high = formatNumber(upper);
      const origin = (side: Declaration | undefined): string =>
        side && side !== last
          ? ` (${side.section === Section.Bounds ? '' : `${sectionName(document, side.section)}, `}${this.lineOf(side)})`
          : '';
      const message = isNegativeUpper
        ? `Upper bound ${high} is below the default lower bound 0, so ${this.name} can take no value. Write ${quote(`-inf <= ${document.variableName(this.variable)} <= ${high}`)} to allow negative values.`
        : lower > upper || lower === Infinity || upper === -Infinity
          ? `Lower bound ${low}${origin(lowerFrom)} is ${lower > upper ? 'above' : 'as infinite as'} upper bound ${high}${origin(upperFrom)}, so ${this.name} can take no value. Correct one of them.`
          : `${this.name} is integer, but no whole number lies between ${low}${origin(lowerFrom)} and ${high}${origin(upperFrom)}. Widen the bounds, or make it continuous.`;
      const related =
        other && other !== last
          ? this.linkTo(other, 'The other bound')
          : isNegativeUpper
            ? []
            : this.linkTo(domain.integerFrom, 'Its type');
      return { message, related };
    };
    this.reporter.report('bad-bound', 'error', anchor, explain, {
      cause: isNegativeUpper ? 'negative-upper' : 'bad-bound',
      verdict: reads(document.dialect, 'empty-bounds') || domain.type === 'binary' ? undefined : 'refuses',
    });
    this.reporter.judge(
      (reader) => (reader === document.dialect || domain.type === 'binary' ? undefined : 'empty-bounds'),
      anchor,
    );
  }

  /** What is meant is what the dialect in force makes of the text. */
  private compareWith(target: Dialect): void {
    const meant = this.domain;
    const theirs = domainUnder(target, this.declarations, this.document.dialect);
    if (isSameDomain(meant, theirs)) return;
    const differing =
      theirs.upper !== meant.upper ? [theirs.upperFrom, meant.upperFrom] : [theirs.lowerFrom, meant.lowerFrom];
    const candidates = differing.filter((side) => side !== undefined).map((side) => ({ side, ...this.spanOf(side) }));
    const bounds = candidates.filter(
      ({ side }) => side.section === Section.Bounds && theirs.integerFrom?.section !== Section.Integer,
    );
    const anchor =
      (bounds.length ? bounds : candidates).sort((a, b) => b.start - a.start).at(0) ??
      this.spanOf(this.declarations[0]);
    const explain = (): string =>
      `${target.title} takes ${this.name} as ${describeDomain(theirs)}, and not ${describeDomain(meant)}. Give it one bound line, and one type of General or Binaries.`;
    this.reporter.report('bad-bound', 'warning', anchor, explain, {
      cause: 'other-domain',
      verdict: 'misreads',
      target,
    });
  }
}
