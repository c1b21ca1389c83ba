// Counts what is amiss by kind and family, and keeps the worst place of each.
import { SEVERITIES } from '../../dialects/codes';
import type { Model } from '../../model/model';
import type { NumericFinding } from './finding';
import { KINDS, type Kind, type Worst } from './kinds';

interface Tally {
  count: number;
  excess: number;
  worst: Worst;
}

export class Tallies {
  /** By kind and family. */
  private readonly tallies = new Map<Kind, (Tally | undefined)[]>();

  constructor(private readonly model: Model) {}

  /** `excess` is how many times worse it is than the least that counts. Of equals, the first stays the worst. */
  add(kind: Kind, family: number, excess: number, worst: Worst): void {
    let ofKind = this.tallies.get(kind);
    if (!ofKind) this.tallies.set(kind, (ofKind = []));
    const tally = (ofKind[family] ??= { count: 0, excess, worst });
    tally.count++;
    if (excess <= tally.excess) return;
    tally.excess = excess;
    tally.worst = worst;
  }

  /** The gravest first, and then those that are furthest out. */
  findings(): NumericFinding[] {
    const ranked = [...this.tallies].flatMap(([kind, ofKind]) =>
      ofKind.flatMap((tally, family) =>
        tally ? { excess: tally.excess, finding: this.word(kind, family, tally) } : [],
      ),
    );
    const rank = ({ severity }: NumericFinding): number => SEVERITIES.indexOf(severity);
    return ranked
      .sort((a, b) => rank(a.finding) - rank(b.finding) || b.excess - a.excess || b.finding.count - a.finding.count)
      .map(({ finding }) => finding);
  }

  private word(code: Kind, family: number, { count, worst }: Tally): NumericFinding {
    const { title, side, severity, message } = KINDS[code];
    const { part, row, column, value } = worst;
    return {
      code,
      severity: severity(worst, this.model),
      title,
      message: message(worst, this.model),
      side,
      family,
      count,
      worst: { part, row, column, value },
    };
  }
}
