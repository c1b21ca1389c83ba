// What is said of a likely typo.
import type { LpDocument } from '../document/document';
import { firstUseOf, nameSpan, partAt } from '../document/statements';
import { Status } from '../document/variables';
import type { Span } from '../text/span';
import { quote } from '../text/wording';
import { declarationSpan } from './declarations';
import type { Finding, Related } from './finding';
import type { Reporter } from './reporter';

/**
 * Reports `variable` as a typo of `intended`. `objection` is what the dialect has just said of the same name, if
 * anything: one slip gets one warning, so a warning gives way and lends its verdict.
 */
export function reportTypo(
  variable: number,
  intended: number,
  span: Span,
  reporter: Reporter,
  objection?: Finding,
): void {
  const { document, findings } = reporter;
  const { facts } = document.index;
  const isUsed = facts.has(variable, Status.Used);
  const isError = isUsed && document.dialect.declarations === 'required';
  const replaced = objection?.severity === 'warning' || (objection && isError) ? objection : undefined;
  if (replaced) findings.splice(findings.lastIndexOf(replaced), 1);
  const explain = (): { message: string; related: Related[] } => ({
    message: typoMessage(document, variable, intended),
    related: linkTo(document, intended),
  });
  reporter.report('undeclared-variable', isError ? 'error' : 'warning', span, explain, {
    cause: 'likely-typo',
    variable,
    verdict: replaced?.verdict,
    // The variable that goes undeclared through this slip may have been excused.
    excusedAt: facts.has(intended, Status.Declared)
      ? undefined
      : () => (isUsed ? undefined : useOf(document, intended)?.start),
  });
}

function typoMessage(document: LpDocument, variable: number, intended: number): string {
  const { facts } = document.index;
  const [name, meant] = [variable, intended].map((each) => quote(document.variableName(each)));
  const question = `Did you mean ${meant}?`;
  if (!facts.has(variable, Status.Used))
    return `${name} is declared, but no row or objective uses it. ${question} As written, this does not apply to ${meant}.`;
  const problem = !facts.has(intended, Status.Used)
    ? `is not declared, while ${meant} is declared and never used`
    : document.dialect.declarations === 'required'
      ? 'is not declared, and occurs only here'
      : 'occurs only here';
  return `${name} ${problem}. ${question} As written, it is a separate variable in [0, +inf).`;
}

/** Where a variable is declared, or else first used. */
export function linkTo(document: LpDocument, variable: number): Related[] {
  const name = quote(document.variableName(variable));
  const declaration = document.index.declarationsOf(variable).at(0);
  if (declaration) return [{ ...declarationSpan(document, declaration), message: `${name} is declared here` }];
  const use = useOf(document, variable);
  return use ? [{ ...use, message: `${name} is used here` }] : [];
}

function useOf(document: LpDocument, variable: number): Span | undefined {
  const use = firstUseOf(document, variable);
  return use && nameSpan(document.tree, partAt(use));
}
