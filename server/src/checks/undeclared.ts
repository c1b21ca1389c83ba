import type { LpDocument } from '../model/document';
import { firstUseOf, nameSpan, partAt } from '../model/statements';
import { Item } from '../syntax/items';
import type { Span } from '../text/span';
import { count, quote } from '../text/wording';
import { declarationSpan } from './declarations';
import type { Related } from './finding';
import type { Reporter } from './reporter';
import type { TypoIndex } from './typos';

/** With more undeclared variables than this, the author is relying on the defaults. */
const MOST_LISTED = 20;

/** At its first use, reports an undeclared variable that is an error, or a likely typo. */
export function checkUndeclaredUse(variable: number, span: Span, typos: TypoIndex, reporter: Reporter): void {
  const { document } = reporter;
  const intended = typos.intendedFor(variable);
  const isError = document.dialect.declarations === 'required';
  if (intended === undefined && !isError) return;
  const explain = (): { message: string; related: Related[] } => {
    const name = quote(document.variableName(variable));
    if (intended === undefined)
      return {
        message: `${name} is not declared. Give it a bound, or list it under General, Integer or Binaries.`,
        related: [],
      };
    const meant = quote(document.variableName(intended));
    return {
      message: `${name} is not declared, while ${meant} is declared and never used. Did you mean ${meant}? As written, it is a separate variable in [0, +inf).`,
      related: [
        {
          ...declarationSpan(document, document.index.declarationsOf(intended)[0]),
          message: `${meant} is declared here`,
        },
      ],
    };
  };
  const cause = intended === undefined ? 'undeclared-variable' : 'likely-typo';
  reporter.report('undeclared-variable', isError ? 'error' : 'warning', span, explain, { cause, variable });
}

/** Where declarations are only advised: each undeclared variable if they are few, else one finding for all. */
export function checkReliedOnDefaults(typos: TypoIndex, reporter: Reporter): void {
  const { document } = reporter;
  const { size } = typos.undeclared;
  if (document.dialect.declarations !== 'advised' || document.isGenerated || size === 0) return;
  if (size > MOST_LISTED) {
    const explain = (): string =>
      `${count(size, 'variable')} are not declared, so each is continuous in [0, +inf). Likely typos among them are still reported.`;
    return reporter.report('undeclared-variable', 'information', firstLine(document), explain, {
      cause: 'other-domain',
    });
  }
  const severity = document.index.facts.declaredCount ? 'warning' : 'information';
  for (const variable of typos.undeclared) {
    const use = firstUseOf(document, variable);
    if (!use || typos.intendedFor(variable) !== undefined || partAt(use).kind === Item.Member) continue;
    const explain = (): string =>
      `${quote(document.variableName(variable))} is not declared, so it is continuous in [0, +inf). Give it a bound or a type, if only to confirm that.`;
    reporter.report('undeclared-variable', severity, nameSpan(document.tree, partAt(use)), explain, { variable });
  }
}

/** The first word of the model, for findings about the file as a whole. */
export function firstLine({ tree, text }: LpDocument): Span {
  const block = tree.blocks.find(({ items }) => items.count);
  const start = block ? partAt({ block, index: 0 }).start : 0;
  return { start, end: start + (/^\S*/.exec(text.slice(start, start + 80))?.[0].length ?? 0) };
}
