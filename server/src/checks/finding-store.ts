// Each block's findings, counted by kind, so that listing them costs what is listed and not what is there.
import type { Code } from '../dialects/codes';
import type { DialectName } from '../dialects/dialect';
import type { Block } from '../syntax/tree';
import type { Finding } from './finding';

/** Beyond this many, a block's findings are only counted, and found again if they are to be shown. */
const MOST_RETAINED = 5000;
/** Where fewer blocks than this share have a kind, sorting them is cheaper than walking the file. */
const SPARSE_SHARE = 1 / 8;

/** Findings of one kind are capped together. Errors are a kind apart, so that no flood of warnings hides one. */
export interface Kind {
  /** `echo` is for a target's findings on text that is an error already. */
  readonly code: Code | 'echo';
  readonly variety: 'untidy' | 'error' | 'other';
  readonly target: DialectName | undefined;
}

const kindsByCode = new Map<Kind['code'], Kind[]>();

/** The same object for all findings of one kind. */
export function kindOf(finding: Finding): Kind {
  const variety = finding.isUntidy ? 'untidy' : finding.severity === 'error' ? 'error' : 'other';
  const target = finding.target?.name;
  const code = !target ? finding.code : finding.isEcho ? 'echo' : 'portability';
  const kinds = kindsByCode.get(code) ?? [];
  let kind = kinds.find((known) => known.variety === variety && known.target === target);
  if (!kind) kindsByCode.set(code, [...kinds, (kind = { code, variety, target })]);
  return kind;
}

export class FindingStore {
  /** How many times a block's findings have been read. */
  readCount = 0;
  private readonly kinds = new Map<Kind, { total: number; counts: Map<Block, number> }>();
  private readonly retained = new Map<Block, Finding[]>();
  private retainedCount = 0;

  constructor(
    private readonly blocks: readonly Block[],
    private readonly findAgain: (block: Block) => Finding[],
  ) {}

  replace(block: Block, findings: Finding[]): void {
    for (const tally of this.kinds.values()) {
      tally.total -= tally.counts.get(block) ?? 0;
      tally.counts.delete(block);
    }
    for (const finding of findings) {
      const kind = kindOf(finding);
      let tally = this.kinds.get(kind);
      if (!tally) this.kinds.set(kind, (tally = { total: 0, counts: new Map() }));
      tally.total++;
      tally.counts.set(block, (tally.counts.get(block) ?? 0) + 1);
    }
    this.retainedCount -= this.retained.get(block)?.length ?? 0;
    const wasRetained = this.retained.delete(block);
    if (findings.length && (wasRetained || this.retainedCount < MOST_RETAINED)) this.retain(block, findings);
  }

  /** How many findings there are of each kind. */
  totals(): Map<Kind, number> {
    return new Map([...this.kinds].flatMap(([kind, { total }]) => (total ? [[kind, total]] : [])));
  }

  /** Block by block in the order of the file, with their spans in the whole text. */
  *read(kind: Kind): Generator<Finding[]> {
    const counts = this.kinds.get(kind)?.counts;
    if (!counts) return;
    const isSparse = counts.size < SPARSE_SHARE * this.blocks.length;
    for (const block of isSparse ? [...counts.keys()].sort((a, b) => a.index - b.index) : this.blocks) {
      if (!counts.has(block)) continue;
      this.readCount++;
      yield (this.retained.get(block) ?? this.retain(block, this.findAgain(block)))
        .filter((finding) => kindOf(finding) === kind)
        .map((finding) => ({ ...finding, start: block.start + finding.start, end: block.start + finding.end }));
    }
  }

  private retain(block: Block, findings: Finding[]): Finding[] {
    this.retained.set(block, findings);
    this.retainedCount += findings.length;
    return findings;
  }
}
