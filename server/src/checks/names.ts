// Checks on single occurrences of variables and labels.
import type { Construct } from '../dialects/constructs';
import { isKeyword, nearestHeading, Section } from '../dialects/headings';
import { languageOf } from '../dialects/languages';
import type { LpDocument } from '../document/document';
import { firstUseOf, labelPlace, partAt } from '../document/statements';
import { Status } from '../document/variables';
import { Flag, Item, usesVariable } from '../syntax/items';
import type { Block } from '../syntax/tree';
import { withRoom } from '../text/arrays';
import type { Span } from '../text/span';
import { listOf, quote } from '../text/wording';
import type { Check, Recheck } from './check';
import { hasBlank } from './blank-names';
import { checkDeclarations } from './declarations';
import type { Finding, Related } from './finding';
import { NAME_FORMS, type NameForm } from './name-forms';
import { checkOtherSide } from './other-sides';
import type { Reporter } from './reporter';
import { reportTypo } from './typo-findings';
import type { TypoIndex } from './typos';
import type { UndeclaredChecks } from './undeclared';

const PLAIN = Status.Used | Status.Declared;

export class NameChecks implements Check {
  /** A variable with many declarations is checked once for all the blocks that they are in. */
  private readonly declarationFindings = new Map<number, Map<Block, Finding[]>>();
  private readonly forms: NameForm[];
  /** Per variable: the check of a block in which its first use was last met. */
  private usedIn = new Int32Array(0);
  private checkCount = 0;

  constructor(
    private readonly document: LpDocument,
    private readonly typos: TypoIndex,
    private readonly undeclared: UndeclaredChecks,
    private readonly recheck: Recheck,
  ) {
    const { watched } = document.tree.options;
    this.forms = NAME_FORMS[document.dialect.language].filter(([construct]) => watched.has(construct));
  }

  invalidate(): void {
    if (this.declarationFindings.size) this.declarationFindings.clear();
  }

  check(block: Block, reporter: Reporter): void {
    const { items } = block;
    const { facts } = this.document.index;
    const seen = { declarations: new Set<number>(), labels: new Set<number>() };
    this.usedIn = withRoom(this.usedIn, this.document.tree.variables.size);
    this.checkCount++;
    const repeatsLabel = this.document.index.repeatsLabel(block);
    for (let i = 0; i < items.count; i++) {
      const kind = items.kind(i);
      if (usesVariable(kind)) {
        if (kind === Item.Condition) this.checkIndicator(block, i, reporter);
        if (kind === Item.Member) this.checkMember(block, i, reporter);
        if (items.has(i, Flag.OddName) || !facts.has(items.name(i), Status.Declared)) this.checkUse(block, i, reporter);
      } else if (kind === Item.Declared) {
        const isPlain = (facts.status(items.name(i)) & (PLAIN | Status.Irregular)) === PLAIN;
        if (!isPlain) this.checkDeclared(block, i, seen.declarations, reporter);
      } else if (kind === Item.Label) this.checkLabel(block, i, repeatsLabel ? seen.labels : undefined, reporter);
      else if (kind === Item.LabelUse) checkOtherSide({ block, index: i }, reporter);
      else if (kind === Item.Exponent) this.checkExponent(block, i, reporter);
    }
  }

  private nameAt({ items }: Block, index: number): Span {
    return {
      start: items.end(index) - this.document.tree.variables.lengthOf(items.name(index)),
      end: items.end(index),
    };
  }

  /** What is said of a variable is said once, at its first use. */
  private checkUse(block: Block, index: number, reporter: Reporter): void {
    const { items } = block;
    const { uses, facts } = this.document.index;
    const variable = items.name(index);
    if (uses.first(variable) !== block || this.usedIn[variable] === this.checkCount) return;
    this.usedIn[variable] = this.checkCount;
    const span = this.nameAt(block, index);
    if (items.has(index, Flag.OddName)) {
      if (hasBlank(this.document, variable)) return;
      this.checkSpelling(variable, span, reporter);
    }
    if (facts.has(variable, Status.Declared)) return;
    const isMember = items.kind(index) === Item.Member;
    const objection = isMember ? objectionTo('set-unknown-member', span, reporter) : undefined;
    const intended = this.typos.intendedFor(variable);
    if (intended !== undefined) reportTypo(variable, intended, span, reporter, objection);
    else if (!isMember) this.undeclared.checkUse(block, variable, span, reporter);
  }

  private checkMember(block: Block, index: number, reporter: Reporter): void {
    const { document } = this;
    const { uses, facts } = document.index;
    const variable = block.items.name(index);
    if (!document.tree.options.watched.has('set-member-in-no-row') || uses.first(variable) !== block) return;
    if (facts.has(variable, Status.Declared) && firstUseOf(document, variable)?.index === index)
      reporter.judge('set-member-in-no-row', this.nameAt(block, index));
  }

  private checkSpelling(variable: number, span: Span, reporter: Reporter): void {
    const name = this.document.variableName(variable);
    for (const [construct, pattern] of this.forms)
      if (pattern.test(name)) reporter.judge(construct, span, { variable });
  }

  private checkDeclared(block: Block, index: number, seen: Set<number>, reporter: Reporter): void {
    const { facts, declarations, words } = this.document.index;
    const variable = block.items.name(index);
    // In a list, a name with a blank reads as its words.
    if (!facts.has(variable, Status.Used) && (words.first(variable) || hasBlank(this.document, variable))) return;
    const isFirstHere = !seen.has(variable);
    seen.add(variable);
    if (!facts.has(variable, Status.Used))
      this.checkUnused(block, index, isFirstHere && declarations.first(variable) === block, reporter);
    if (!isFirstHere || !facts.has(variable, Status.Irregular)) return;
    const findings = this.declarationFindings.get(variable) ?? checkDeclarations(this.document, variable);
    if (findings.size > 1) this.declarationFindings.set(variable, findings);
    for (const finding of findings.get(block) ?? []) reporter.add(finding);
  }

  private checkUnused(block: Block, index: number, isFirst: boolean, reporter: Reporter): void {
    const { document } = this;
    const { items } = block;
    const variable = items.name(index);
    const span = this.nameAt(block, index);
    if (isFirst && items.has(index, Flag.OddName)) this.checkSpelling(variable, span, reporter);
    if (reportCommaList(variable, span, reporter)) return;
    const intended = isFirst ? this.typos.intendedFor(variable) : undefined;
    let objection: Finding | undefined;
    if (items.section(index) !== Section.Bounds && !document.index.facts.has(variable, Status.Bounded)) {
      const { hasHeadings, listingMakesVariable } = languageOf(document.dialect);
      const name = document.variableName(variable);
      const isHeading = hasHeadings && !document.isGenerated && !/\d/.test(name) && nearestHeading(name) !== undefined;
      // A reader that takes the name for a keyword has been reported for that.
      if (isKeyword(name.toLowerCase()) && hasHeadings) return;
      const construct = isHeading ? 'misspelt-in-list' : listingMakesVariable ? 'listed-only' : 'undeclarable';
      objection = objectionTo(construct, span, reporter, variable);
    }
    if (intended !== undefined) return reportTypo(variable, intended, span, reporter, objection);
    if (objection || document.isGenerated) return;
    const explain = (): string =>
      `${quote(document.variableName(variable))} is declared, but no row or objective uses it. Remove it, or check its spelling.`;
    reporter.report('unused-variable', 'hint', span, explain, { variable });
  }

  private checkLabel(block: Block, index: number, seen: Set<number> | undefined, reporter: Reporter): void {
    const { document } = this;
    const { items } = block;
    const { labels, labelUses } = document.index;
    const label = items.name(index);
    if (labelUses.has(label))
      for (const user of labelUses.blocksOf(label)) if (user.index > block.index) this.recheck(user);
    const isDuplicate = labels.first(label) !== block || seen?.has(label);
    seen?.add(label);
    if (!isDuplicate) return;
    const span = { start: items.start(index), end: items.end(index) };
    const related = (): Related[] => {
      const { start, end } = partAt(labelPlace(document, label) ?? { block, index });
      return [{ start, end, message: 'First used here' }];
    };
    // Every reader keeps the objective's name apart from those of the rows.
    const first = labelPlace(document, label);
    const isObjective =
      first?.block.items.section(first.index) === Section.Objective && items.section(index) !== Section.Objective;
    if (!isObjective && reporter.judge('duplicate-label', span, { related })) return;
    reporter.report('duplicate-label', document.isGenerated ? 'hint' : 'warning', span, () => ({
      message: `The label ${quote(document.labelName(label))} is already used on line ${document.text.lineNumber(related()[0].start)}, so a solver's report cannot tell the two apart. Give each its own.`,
      related: related(),
    }));
  }

  private checkIndicator(block: Block, index: number, reporter: Reporter): void {
    const variable = block.items.name(index);
    const { dialect, index: names } = this.document;
    if (names.facts.has(variable, Status.Binary)) return;
    reporter.judge(
      (reader) => (names.facts.isBinaryFor(variable, reader, dialect) ? undefined : 'indicator-type'),
      this.nameAt(block, index),
      { variable },
    );
  }

  private checkExponent({ items }: Block, index: number, reporter: Reporter): void {
    const { document } = this;
    const variable = items.name(index);
    if (!document.index.isVariable(variable)) return;
    reporter.report(
      'ambiguous-exponent',
      'warning',
      { start: items.start(index), end: items.end(index) },
      (span) => {
        const written = document.text.read(span);
        const name = document.variableName(variable);
        const term = `${written.slice(0, -name.length)} ${name}`;
        return `${quote(written)} is read as the number ${Number(written)}, although ${quote(name)} is a variable. Write ${quote(term)} if you mean the variable.`;
      },
      { variable },
    );
  }
}

/** Judges a construct, and gives the finding of the dialect in force, if it has one. */
function objectionTo(construct: Construct, span: Span, reporter: Reporter, variable?: number): Finding | undefined {
  const next = reporter.findings.length;
  if (!reporter.judge(construct, span, { variable })) return undefined;
  const finding = reporter.findings.at(next);
  return finding?.target ? undefined : finding;
}

/** `x,y` with no blank is one name to every reader, so that what is declared of it reaches neither variable. */
function reportCommaList(variable: number, span: Span, reporter: Reporter): boolean {
  const { document } = reporter;
  if (document.isGenerated) return false;
  const name = document.variableName(variable);
  if (!/^[^[({,]+(,[^[({,]+)+$/.test(name)) return false;
  const explain = (): string =>
    `${quote(name)} is read as one name, which no row uses, so this has no effect on ${listOf(name.split(',').map(quote))}. Write them apart, with no comma.`;
  reporter.report('unused-variable', 'warning', span, explain, { cause: 'comma-list', variable });
  return true;
}
