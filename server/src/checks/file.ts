// Checks on the file as a whole. They are cheap enough to run for every publication.
import { DIALECT_NAMES, isDialectName } from '../dialects/dialect';
import { languageOf } from '../dialects/languages';
import type { LpDocument } from '../document/document';
import { listOf, quote } from '../text/wording';
import { checkBlankSplitting } from './blank-splitting';
import type { Finding } from './finding';
import { constructMessage } from './messages';
import { checkRemarks } from './remarks';
import { Reporter } from './reporter';
import { checkStructure } from './structure';
import { firstLine, type UndeclaredChecks } from './undeclared';
import { rulingOn } from '../dialects';

export function checkFile(document: LpDocument, undeclared: UndeclaredChecks): Finding[] {
  const reporter = new Reporter(document);
  const { otherLanguage, comment } = document.detection;
  if (otherLanguage) {
    const explain = (): string =>
      `This looks like ${otherLanguage}, not a model in the LP format, so it is not checked. If it is one, name its dialect in a \`\\ lp-dialect:\` comment.`;
    reporter.report('other-language', 'information', document.text.lineSpan(0), explain);
    return reporter.findings;
  }
  if (comment && comment.name !== 'auto' && !isDialectName(comment.name)) {
    const explain = (): string =>
      `${quote(comment.name)} is not a dialect, so this comment has no effect. The dialects are ${listOf(DIALECT_NAMES)}.`;
    reporter.report('unknown-dialect', 'warning', comment, explain);
  }
  checkForm(reporter);
  checkLanguage(reporter);
  if (languageOf(document.dialect).hasHeadings) checkStructure(reporter);
  checkHasStatement(reporter);
  checkBlankSplitting(reporter);
  checkRemarks(reporter);
  undeclared.checkFile(reporter);
  return reporter.findings;
}

export function checkHasStatement(reporter: Reporter): void {
  const { dialect, tree, text } = reporter.document;
  if (languageOf(dialect).hasEmptyObjective && tree.isEmpty) reporter.judge('no-statement', text.lineSpan(0));
}

function checkForm(reporter: Reporter): void {
  const { text, form } = reporter.document;
  const head = text.slice(0, 200);
  const span = { start: 0, end: /^\S*/.exec(head)?.[0].length ?? 0 };
  if (form.encoding.startsWith('utf-16')) reporter.judge('utf-16', span);
  else if (form.encoding === 'windows-1252') reporter.judge('legacy-encoding', span);
  else if (form.byteOrderMark || head.startsWith('\ufeff')) {
    reporter.judge(
      /^\ufeff?[\s\\]/.test(head.replace(/^\ufeff(?=\w)/, '')) ? 'byte-order-mark-comment' : 'byte-order-mark',
      span,
    );
  }
  if (text.eol === '\r') reporter.judge('carriage-returns', span);
}

/** A target that reads the other LP language has one thing to say. */
function checkLanguage(reporter: Reporter): void {
  const { document } = reporter;
  for (const target of document.options.targets ?? []) {
    if (target.language === document.dialect.language) continue;
    const ruling = rulingOn(target, 'other-format');
    const verdict = ruling.verdict === 'misreads' ? 'misreads' : 'refuses';
    const explain: Finding['explain'] = (span) => constructMessage(document, target, 'other-format', ruling, span);
    reporter.report('syntax-error', verdict === 'refuses' ? 'error' : 'warning', firstLine(document), explain, {
      cause: 'other-format',
      verdict,
      target,
    });
  }
}
