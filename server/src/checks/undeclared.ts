// Variables that have neither a bound nor a type.
import { languageOf } from '../dialects/languages';
import type { LpDocument } from '../document/document';
import { nameSpan, partAt } from '../document/statements';
import { Status } from '../document/variables';
import { Item, usesVariable } from '../syntax/items';
import type { Block } from '../syntax/tree';
import type { Span } from '../text/span';
import { listSome, quote } from '../text/wording';
import type { Check, Recheck } from './check';
import { hasBlank } from './blank-names';
import type { Related } from './finding';
import { isIgnored } from './ignore';
import type { Reporter } from './reporter';
import { declaresMost } from './typo-evidence';
import { linkTo } from './typo-findings';
import type { TypoIndex } from './typos';

const MOST_NAMED = 5;
/** The note on the file looks for `lp-ignore` comments on this many variables, which bounds its cost. */
const MOST_EXAMINED = 500;

/** A variable at its first use. */
export type FirstUse = Span & { variable: number };

/**
 * In `strict` each is an error. Elsewhere each is a warning if the author declares most variables, and otherwise one
 * note names them all. A program declares only what it needs to, and so does anyone in lp_solve's language.
 */
export class UndeclaredChecks implements Check {
  /** How many of them each block has the first use of. */
  private readonly counts = new WeakMap<Block, number>();
  private warnsOfEach = false;

  constructor(
    private readonly document: LpDocument,
    private readonly typos: TypoIndex,
    private readonly recheck: Recheck,
  ) {}

  get total(): number {
    return this.document.tree.blocks.reduce((sum, block) => sum + (this.counts.get(block) ?? 0), 0);
  }

  settleNames(): boolean {
    if (this.warnsOfEach === declaresMost(this.document)) return false;
    this.warnsOfEach = !this.warnsOfEach;
    for (const block of this.document.tree.blocks) if (this.counts.get(block)) this.recheck(block);
    return true;
  }

  /** The name checks, which come after, count the block's variables again through `checkUse`. */
  check(block: Block): void {
    this.counts.delete(block);
  }

  /** For the first use of an undeclared variable that is no typo. */
  checkUse(block: Block, variable: number, span: Span, reporter: Reporter): void {
    const { document } = this;
    const { dialect } = document;
    if (dialect.declarations === 'required') return this.reportError(variable, span, reporter);
    if (document.isGenerated || !languageOf(dialect).declaresByCustom || this.hasMisspeltDeclaration(variable)) return;
    this.counts.set(block, (this.counts.get(block) ?? 0) + 1);
    if (!this.warnsOfEach) return;
    const explain = (): string =>
      `${quote(document.variableName(variable))} is not declared, so it is continuous in [0, +inf). Give it a bound or a type, if only to confirm that.`;
    reporter.report('undeclared-variable', 'warning', span, explain, { variable });
  }

  checkFile(reporter: Reporter): void {
    const { document } = this;
    if (this.warnsOfEach) return;
    const named: FirstUse[] = [];
    const mostExamined = document.index.blocksWithIgnores.size ? MOST_EXAMINED : MOST_NAMED;
    let { total } = this;
    let examined = 0;
    for (const use of this.firstUses()) {
      if (this.isExcused(use)) total--;
      else if (named.length < MOST_NAMED) named.push(use);
      if (++examined === mostExamined) break;
    }
    if (!named.length) return;
    const explain = (): { message: string; related: Related[] } => {
      const names = named.map(({ variable }) => quote(document.variableName(variable)));
      const [verb, subject] = total > 1 ? ['are', 'each'] : ['is', 'it'];
      return {
        message: `${listSome(names, total)} ${verb} not declared, so ${subject} is continuous in [0, +inf). If that is not meant, give ${total > 1 ? 'them' : 'it'} bounds or a type.`,
        related: named.map(({ start, end }, i) => ({ start, end, message: `${names[i]} is first used here` })),
      };
    };
    reporter.report('undeclared-variable', 'information', named[0], explain, {
      cause: 'default-domains',
      excusedAt: () => firstLine(document).start,
    });
  }

  /** The variables that the note on the file is about, in order. */
  listed(): number[] {
    return [...this.firstUses()].filter((use) => !this.isExcused(use)).map(({ variable }) => variable);
  }

  private *firstUses(): Generator<FirstUse> {
    const { tree, index: names } = this.document;
    for (const block of tree.blocks) {
      if (!this.counts.get(block)) continue;
      const { items } = block;
      const seen = new Set<number>();
      for (let index = 0; index < items.count; index++) {
        const variable = items.name(index);
        if (!usesVariable(items.kind(index)) || names.facts.has(variable, Status.Declared)) continue;
        if (names.uses.first(variable) !== block || seen.has(variable)) continue;
        seen.add(variable);
        if (items.kind(index) === Item.Member || this.typos.intendedFor(variable) !== undefined) continue;
        if (hasBlank(this.document, variable)) continue;
        if (!this.hasMisspeltDeclaration(variable)) yield { ...nameSpan(tree, partAt({ block, index })), variable };
      }
    }
  }

  private isExcused({ start }: FirstUse): boolean {
    return this.document.index.blocksWithIgnores.size > 0 && isIgnored(this.document, 'undeclared-variable', start);
  }

  /** Then the warning on that declaration says all. */
  private hasMisspeltDeclaration(variable: number): boolean {
    const twin = this.typos.twinOf(variable);
    return twin !== undefined && this.typos.intendedFor(twin) === variable;
  }

  private reportError(variable: number, span: Span, reporter: Reporter): void {
    const { document } = this;
    const twin = this.typos.twinOf(variable);
    const explain = (): { message: string; related: Related[] } => ({
      message: `${quote(document.variableName(variable))} is not declared. Give it a bound, or list it under General, Integer or Binaries.`,
      related: twin === undefined ? [] : linkTo(document, twin),
    });
    reporter.report('undeclared-variable', 'error', span, explain, { variable });
  }
}

/** The first word of the model, for findings about the file as a whole. */
export function firstLine({ tree, text }: LpDocument): Span {
  const block = tree.blocks.find(({ items }) => items.count);
  const start = block ? partAt({ block, index: 0 }).start : 0;
  return { start, end: start + (/^\S*/.exec(text.slice(start, start + 80))?.[0].length ?? 0) };
}
