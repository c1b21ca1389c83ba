// Fixes to what a variable's bounds and listings say together.
import { describeDomain, sectionName } from '../../checks/declarations';
import { checkFile } from '../../checks/file';
import { whyIllegal } from '../../checks/legal-names';
import { reads } from '../../dialects';
import { USUAL_DOMAINS } from '../../dialects/dialect';
import { isKeyword, Section } from '../../dialects/headings';
import type { LpDocument } from '../../document/document';
import { isEmpty, isIntegral, isSameDomain } from '../../model/domain';
import { resolveDomain, type Declaration, type Domain } from '../../document/resolve';
import { headingsOf, partAt } from '../../document/statements';
import { Status } from '../../document/variables';
import { groupDigits, quote } from '../../text/wording';
import type { Changes } from '../changes/changes';
import type { Fix, FixContext, Fixer, Fixers } from './fix';

/** An editor asks for this edit whenever the cursor is on the note, and a longer one would hold it up. */
const MOST_DECLARED_AT_ONCE = 20_000;

function isIntegerListing({ section }: Declaration): boolean {
  return section >= Section.General && section <= Section.Binary;
}

export const declare = ({ document, finding: { variable } }: FixContext): Fix[] => {
  if (variable === undefined) return [];
  const name = document.variableName(variable);
  const bounded: Fix = {
    title: `Declare ${quote(name)} with its default bound, ${quote(`${name} >= 0`)}`,
    titleForAll: 'Declare every undeclared variable with its default bound',
    apply: (changes) => changes.addBound(name, 0, Infinity),
  };
  const listed = (type: string, section: Section): Fix => ({
    title: `Make ${quote(name)} ${type} variable`,
    apply: (changes) => changes.addTo(section, name),
  });
  // A keyword must be renamed first: wherever it were declared, it would be one more mistake.
  if (isKeyword(name.toLowerCase())) return [];
  const binary = takesBinaries(document) ? [listed('a binary', Section.Binary)] : [];
  return [bounded, listed('an integer', Section.General), ...binary];
};

/** Whether the file can have a Binaries section. */
function takesBinaries(document: LpDocument): boolean {
  const hasIntegers = headingsOf(document).some(({ section }) => section === Section.Integer);
  return !hasIntegers || reads(document.dialect, 'integer-and-binary');
}

const declareAll: Fixer = ({ checker, document }) => {
  const { undeclared } = checker;
  if (undeclared.total > MOST_DECLARED_AT_ONCE) return undefined;
  const names = undeclared.listed().map((variable) => document.variableName(variable));
  const hasOddHeading = checkFile(document, undeclared).some(
    ({ code, target }) => code === 'unsupported-section' && !target,
  );
  // A bound would repeat a name that the reader refuses, or change what it makes of a heading that it does not know.
  if (names.some((name) => whyIllegal(document.dialect, name, 'variable')) || hasOddHeading) return undefined;
  const subject = names.length > 1 ? `all ${groupDigits(names.length)}` : 'it';
  return {
    title: `Declare ${subject} with the default bound, \`>= 0\``,
    apply: (changes) => names.forEach((name) => changes.addBound(name, 0, Infinity)),
  };
};

const keepOneType: Fixer = ({ document, finding }) => {
  const { variable = -1 } = finding;
  const declarations = document.index.declarationsOf(variable);
  const here = declarations.find((declaration) => partAt(declaration).start === finding.start);
  const rivals = declarations.filter(
    (other) =>
      here &&
      other.section !== Section.Bounds &&
      other.section !== Section.Free &&
      isIntegerListing(other) === isIntegerListing(here),
  );
  const domain = document.index.domainOf(variable);
  const winner = here && isIntegerListing(here) ? domain.integerFrom : domain.semiFrom;
  const choices = rivals.filter((rival) => rivals.find(({ section }) => section === rival.section) === rival);
  return choices
    .sort((a, b) => Number(b.section === winner?.section) - Number(a.section === winner?.section))
    .flatMap((kept): Fix[] => {
      const result = resolveDomain(
        declarations.filter((other) => other === kept || !rivals.includes(other)),
        document.dialect.domains,
      );
      const section = sectionName(document, kept.section);
      const apply = (changes: Changes): void =>
        rivals.forEach((rival) => rival !== kept && changes.removeDeclaration(rival));
      const title = `Keep only ${section}, so that ${quote(document.variableName(variable))} is ${describeDomain(result)}`;
      return isEmpty(result) ? [] : [{ title, titleForAll: `Keep only ${section} for every such variable`, apply }];
    });
};

/** Declares the variable afresh, in a way on which all readers agree. */
function restate(
  document: LpDocument,
  variable: number,
  domain: Pick<Domain, 'type' | 'lower' | 'upper'>,
  titleForAll?: string,
): Fix[] {
  const { type, lower, upper } = domain;
  const declarations = document.index.declarationsOf(variable);
  if (isEmpty(domain) || declarations.some(({ section }) => section > Section.Binary && section !== Section.Free))
    return [];
  const name = document.variableName(variable);
  const section = !isIntegral(type)
    ? undefined
    : lower === 0 && upper === 1 && takesBinaries(document)
      ? Section.Binary
      : Section.General;
  const kept = declarations.find((declaration) => declaration.section === section);
  const apply = (changes: Changes): void => {
    const needsBound = section !== Section.Binary && (!section || lower !== 0 || upper !== Infinity);
    for (const other of declarations)
      if (other !== kept && (other.section !== Section.Bounds || !needsBound)) changes.removeDeclaration(other);
    if (needsBound) changes.setBounds(variable, lower, upper);
    if (section && !kept) changes.addTo(section, name);
  };
  const shown = { lower, upper, type: section === Section.Binary ? 'binary' : section ? 'integer' : type } as const;
  return [{ title: `Declare ${quote(name)} once, as ${describeDomain(shown)}`, titleForAll, apply }];
}

/** As the dialect in force reads it, and in the other way that it may have been meant. */
const declareOnce: Fixer = ({ document, finding: { variable, cause } }) => {
  if (variable === undefined) return undefined;
  const declarations = document.index.declarationsOf(variable);
  const own = document.index.domainOf(variable);
  const usual = resolveDomain(declarations, {
    ...USUAL_DOMAINS,
    binaryBounds: cause === 'binary-bounds' ? 'kept' : 'narrow',
  });
  // Whoever writes Integer nearly always means what General says.
  const isDefault = cause === 'integer-default';
  const readings = isSameDomain(own, usual) ? [own] : isDefault ? [usual, own] : [own, usual];
  return readings.flatMap((domain) =>
    restate(
      document,
      variable,
      domain,
      domain === own
        ? 'Declare every such variable once, as it is read now'
        : isDefault
          ? 'List every such variable under General, with no upper bound of 1'
          : undefined,
    ),
  );
};

const declareApart: Fixer = ({ document, finding, written, statement }) => {
  const whole = statement();
  if (!whole) return undefined;
  const before = document.text.slice(whole.start, finding.start);
  const after = document.text.slice(finding.end, whole.end);
  return {
    title: 'Write this for each of the variables',
    titleForAll: 'Write every such line for each of its variables',
    apply: (changes) =>
      changes.replace(
        whole,
        written
          .split(',')
          .map((name) => before + name + after)
          .join(changes.newLine),
      ),
  };
};

const removeHere: Fixer = ({ document, finding }) => {
  const here = document.index
    .declarationsOf(finding.variable ?? -1)
    .find((declaration) => partAt(declaration).start === finding.start);
  return (
    here && {
      title: 'Remove this repeat',
      titleForAll: 'Remove every repeated listing',
      apply: (changes) => changes.removeDeclaration(here),
    }
  );
};

const removeUnused: Fixer = ({ document, finding: { variable = -1 } }) => {
  if (document.index.facts.has(variable, Status.Used)) return undefined;
  return {
    title: `Remove the unused variable ${quote(document.variableName(variable))} from the model`,
    titleForAll: 'Remove every unused variable from the model',
    apply: (changes) =>
      document.index.declarationsOf(variable).forEach((declaration) => changes.removeDeclaration(declaration)),
  };
};

export const DECLARATION_FIXES: Fixers = [
  [['undeclared-variable'], declare],
  [['default-domains'], declareAll],
  [['conflicting-type'], keepOneType],
  [['comma-list'], declareApart],
  [['listed-twice'], removeHere],
  [['overridden-bound', 'binary-bounds', 'integer-default', 'other-domain'], declareOnce],
  [['unused-variable', 'listed-only', 'undeclarable'], removeUnused],
  [
    ['indicator-type'],
    ({ document, finding: { variable = -1 } }) => restate(document, variable, { type: 'binary', lower: 0, upper: 1 }),
  ],
];
