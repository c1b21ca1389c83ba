import type { LpDocument } from '../document/document';
import { Status } from '../document/variables';
import type { Check } from './check';
import { intendedAmong } from './typo-evidence';
import { Suspects } from './typo-suspects';
import { Twins } from './typo-twins';
import { Vocabulary } from './typo-vocabulary';

const VERDICTS_PER_STEP = 50;
/** Among more suspects than this, some are a slip apart by chance. */
const MOST_FOR_TIES = 200;

/**
 * Which variables are probably typos, and of what. There are two kinds of evidence:
 *
 * - Twins: one name is used and not declared, and a like one is declared and not used. The rarer is the typo.
 * - A name that occurs once, is spelt like no other, and is one slip from another.
 */
export class TypoIndex implements Check {
  readonly suspects: Suspects;
  private readonly twins: Twins;
  private readonly vocabulary: Vocabulary;
  /** For the suspects. They rest on where names stand, so all are made afresh after any edit; they are few. */
  private verdicts = new Map<number, number>();
  private judging: { revision: number; steps: Iterator<void> } | undefined;

  constructor(
    private readonly document: LpDocument,
    /** Told of a variable about which the answers may have changed. */
    private readonly onChange: (variable: number) => void,
  ) {
    this.suspects = new Suspects(document);
    this.twins = new Twins(document, onChange);
    this.vocabulary = new Vocabulary(document.tree.variables, (variable) => this.reconsider(variable));
  }

  /** The variable that this one was probably meant to be. */
  intendedFor(variable: number): number | undefined {
    const twin = this.twinOf(variable);
    const verdict = this.verdicts.get(variable);
    // A twin may be two slips away, so a verdict that names another variable is the better explanation.
    if (twin === undefined || (verdict ?? twin) !== twin) return verdict;
    if ((this.verdicts.get(twin) ?? variable) !== variable) return verdict;
    if (this.isTypoOfTwin(variable, twin)) return twin;
    return this.twinOf(twin) === variable ? undefined : verdict;
  }

  /** For an undeclared variable, the unused one that is like it; and the other way round. */
  twinOf(variable: number): number | undefined {
    return this.twins.of(variable);
  }

  /** To be called when a variable has begun or ceased to be used, or declared. */
  update(variable: number): void {
    this.twins.update(variable);
  }

  /** To be called when a variable is written more or fewer times. */
  recount(variable: number): void {
    this.vocabulary.update(variable, this.document.index.occurrences.countOf(variable) > 0);
    this.reconsider(variable);
  }

  settleNames(): boolean {
    if (this.twins.advance() || this.suspects.advance()) return true;
    const { revision } = this.document.index;
    if (this.judging?.revision !== revision) this.judging = { revision, steps: this.judge() };
    return !this.judging.steps.next().done;
  }

  private reconsider(variable: number): void {
    const occursOnce = this.document.index.occurrences.countOf(variable) === 1;
    this.suspects.set(variable, occursOnce && this.vocabulary.isOneOfAKind(variable));
    this.twins.touch(variable);
  }

  private isTypoOfTwin(variable: number, twin: number): boolean {
    const { index, dialect } = this.document;
    const surplus = index.occurrences.countOf(variable) - index.occurrences.countOf(twin);
    if (surplus) return surplus < 0;
    // The declaration is the suspect, unless it is what a variable must have, or only it is spelt as other names are.
    const isUsed = index.facts.has(variable, Status.Used);
    const [used, declared] = isUsed ? [variable, twin] : [twin, variable];
    const isUseAtFault =
      dialect.declarations === 'required' ||
      (this.vocabulary.isOneOfAKind(used) && !this.vocabulary.isOneOfAKind(declared));
    return isUsed === isUseAtFault;
  }

  private *judge(): Generator<void> {
    const { document, suspects, vocabulary } = this;
    const verdicts = new Map<number, number>();
    let judged = 0;
    for (const [suspect, neighbours] of suspects.areTooMany ? [] : suspects.neighbours) {
      const intended = intendedAmong(document, vocabulary, suspect, neighbours, suspects.size <= MOST_FOR_TIES);
      if (intended !== undefined) verdicts.set(suspect, intended);
      if (++judged % VERDICTS_PER_STEP === 0) yield;
    }
    const before = this.verdicts;
    this.verdicts = verdicts;
    for (const variable of new Set([...before.keys(), ...verdicts.keys()])) {
      if (before.get(variable) === verdicts.get(variable)) continue;
      this.onChange(variable);
      this.twins.touch(variable);
    }
  }
}
