import { rulingOn } from '../dialects';
import type { Code, Severity } from '../dialects/codes';
import { CONSTRUCTS, type Construct } from '../dialects/constructs';
import type { Dialect } from '../dialects/dialect';
import { headingKey } from '../dialects/headings';
import type { LpDocument } from '../document/document';
import type { Span } from '../text/span';
import type { Finding, Related } from './finding';
import { constructMessage } from './messages';

/** Two errors at one offset are one mistake, except for these. */
const STANDALONE = new Set<Code>(['missing-section', 'missing-end', 'equal-weights']);

interface Details {
  variable?: number;
  related?: () => Related[];
}

/** Collects findings, and turns constructs into them by the tables of the dialect and the targets. */
export class Reporter {
  readonly findings: Finding[] = [];
  /** The targets that read this language, without the dialect itself. */
  readonly targets: Dialect[];
  private readonly errorStarts = new Set<number>();
  /** By place and reader: the index of the finding on the name there. */
  private readonly badNames = new Map<string, number>();

  /** Spans are relative to `origin`. */
  constructor(
    readonly document: LpDocument,
    readonly origin = 0,
  ) {
    const { dialect, options } = document;
    this.targets = (options.targets ?? []).filter(
      ({ name, language }) => name !== dialect.name && language === dialect.language,
    );
  }

  add(finding: Finding): void {
    this.findings.push(finding);
  }

  report(
    code: Code,
    severity: Severity,
    { start, end }: Span,
    explain: Finding['explain'],
    extra?: Partial<Finding>,
  ): void {
    this.findings.push({ code, severity, cause: code, start, end, explain, ...extra });
  }

  /** Something untidy, which is no news in a file that a program wrote. */
  hint(code: Code, { start, end }: Span, explain: Finding['explain'], variable?: number): void {
    if (!this.document.isGenerated)
      this.findings.push({ code, severity: 'hint', cause: code, start, end, explain, isUntidy: true, variable });
  }

  /**
   * Reports a construct under each reader that objects to it; `construct` may depend on the reader. Returns
   * whether the dialect in force does.
   */
  judge(construct: Construct | ((reader: Dialect) => Construct | undefined), span: Span, details?: Details): boolean {
    const { document, origin } = this;
    const word =
      span.end - span.start < 24 ? headingKey(document.text.slice(origin + span.start, origin + span.end)) : undefined;
    const under = (reader: Dialect): Finding | undefined => {
      const applicable = typeof construct === 'string' ? construct : construct(reader);
      const finding = applicable && this.findingUnder(reader, applicable, word, span, details);
      const earlier = !finding && reader.releases && !this.isOwnOutput(reader) && under(reader.releases.earlier);
      return earlier ? { ...earlier, severity: 'warning', verdict: undefined, isEarlierRelease: true } : finding;
    };
    const own = under(document.dialect);
    const isRepeat = own !== undefined && !STANDALONE.has(own.code) && this.errorStarts.has(span.start);
    if (own && !isRepeat) this.addOnce(own);
    if (own?.severity === 'error' && own.code !== 'equal-weights') this.errorStarts.add(span.start);
    for (const target of this.targets) {
      const finding = under(target);
      if (finding) this.addOnce({ ...finding, target, isEcho: own?.severity === 'error' });
    }
    return own !== undefined;
  }

  private isOwnOutput(reader: Dialect): boolean {
    return reader === this.document.dialect && this.document.detection.source === 'header';
  }

  /** A name has one thing wrong with it, as far as any one reader is concerned: the gravest, else the first. */
  private addOnce(finding: Finding): void {
    if (finding.code !== 'invalid-name') return this.add(finding);
    const key = `${finding.start} ${finding.target?.name}`;
    const rival = this.badNames.get(key);
    const gravity = ({ severity, verdict }: Finding): number => (severity === 'error' ? 2 : verdict ? 1 : 0);
    if (rival !== undefined && gravity(this.findings[rival]) >= gravity(finding)) return;
    this.badNames.set(key, rival ?? this.findings.length);
    this.findings[rival ?? this.findings.length] = finding;
  }

  private findingUnder(
    reader: Dialect,
    construct: Construct,
    word: string | undefined,
    { start, end }: Span,
    details?: Details,
  ): Finding | undefined {
    const { document } = this;
    const ruling = rulingOn(reader, construct, word);
    const { verdict } = ruling;
    if (verdict === 'reads') return undefined;
    if (this.isOwnOutput(reader) && reader.writes?.includes(construct)) return undefined;
    // A program's file was written for some reader; which others would object is for `targets` to ask.
    if (verdict === 'doubts' && document.isGenerated && CONSTRUCTS[construct].kind !== 'mistake') return undefined;
    return {
      code: CONSTRUCTS[construct].code,
      severity: verdict === 'refuses' ? 'error' : 'warning',
      cause: construct,
      start,
      end,
      verdict: verdict === 'doubts' ? undefined : verdict,
      variable: details?.variable,
      explain: (span) => ({
        message: constructMessage(document, reader, construct, ruling, span),
        related: details?.related?.() ?? [],
      }),
    };
  }
}
