// The families and the findings of `stats`, in as many lines as there is room for.
import type { MagnitudeRange } from '../analysis/statistics';
import type { FamilyStats, FindingStats, Stats } from '../jobs/stats';
import { count, excerpt, groupDigits, listOf, printable, shortNumber } from '../text/wording';

const WIDTH = 100;
const GAP = '  ';
/** However many findings there are, each table of families keeps this many lines. */
const FEWEST_FAMILIES = 5;
/** On one screen, no more kinds of finding are explained. */
const MOST_EXPLAINED = 3;

/** How many of each list are shown. */
interface Shown {
  rows: number;
  variables: number;
  findings: number;
  explained: number;
}

interface Column {
  title: string;
  isNumber?: boolean;
  /** It may be cut to make the table fit. */
  isElastic?: boolean;
}

export function rangeText(range: MagnitudeRange | undefined, digits = 4): string {
  if (!range) return 'none';
  const [smallest, largest] = range.map((magnitude) => shortNumber(magnitude, digits));
  return smallest === largest ? smallest : `${smallest} to ${largest}`;
}

/** With a `height` that is not finite, nothing is left out or cut. */
export function reviewLines(figures: Stats, height: number): string[] {
  const { rowFamilies, variableFamilies, findings } = figures;
  const all = { rows: rowFamilies.length, variables: variableFamilies.length, findings: findings.length };
  if (height === Infinity) return linesOf(figures, { ...all, explained: Infinity }, Infinity);
  const shown = {
    rows: Math.min(all.rows, height),
    variables: Math.min(all.variables, height),
    findings: Math.min(all.findings, height),
    explained: MOST_EXPLAINED,
  };
  for (;;) {
    const lines = linesOf(figures, shown, WIDTH);
    if (lines.length <= height || !shorten(shown)) return lines;
  }
}

/** Takes a line from the longest list. Returns false if none can spare one. */
function shorten(shown: Shown): boolean {
  const lists = (['variables', 'rows', 'findings'] as const).filter(
    (list) => shown[list] > (list === 'findings' ? 1 : FEWEST_FAMILIES),
  );
  const [longest] = lists.sort((a, b) => shown[b] - shown[a]);
  if (longest) shown[longest]--;
  return longest !== undefined;
}

function linesOf({ rowFamilies, variableFamilies, findings }: Stats, shown: Shown, width: number): string[] {
  const leftOut = [
    [rowFamilies.length - shown.rows, 'smaller row family', 'smaller row families'] as const,
    [variableFamilies.length - shown.variables, 'smaller variable family', 'smaller variable families'] as const,
    [findings.length - shown.findings, 'lesser finding', 'lesser findings'] as const,
  ].flatMap(([amount, noun, plural]) => (amount ? count(amount, noun, plural) : []));
  const rows = largest(rowFamilies, shown.rows);
  const variables = largest(variableFamilies, shown.variables);
  const notes = [
    ...([...rows, ...variables].some(({ inferred }) => inferred) ? ['~ marks a family that is inferred.'] : []),
    ...(leftOut.length ? [`Not shown: ${listOf(leftOut)}. Add --all to list everything.`] : []),
  ];
  return [
    rowTable(rows, width),
    variableTable(variables, width),
    findingLines(findings.slice(0, shown.findings), shown.explained, width),
    wrapped(notes.join(' '), '', width),
  ].flatMap((part) => (part.length ? ['', ...part] : []));
}

/** In the order of the file. */
function largest(families: FamilyStats[], amount: number): FamilyStats[] {
  const kept = new Set(families.toSorted((a, b) => b.count - a.count).slice(0, amount));
  return families.filter((family) => kept.has(family));
}

function familyName({ name, inferred }: FamilyStats): string {
  return inferred ? `~ ${name}` : name;
}

/** An inferred family is named by its shape, so a member's name says more than the shape again. */
function rowTable(families: FamilyStats[], width: number): string[] {
  const columns = [
    { title: 'Row family', isElastic: true },
    { title: 'Rows', isNumber: true },
    { title: 'Coefficients' },
    { title: 'Typical row', isElastic: true },
  ];
  const lines = families.map((family) => [
    familyName(family),
    groupDigits(family.count),
    rangeText(family.ranges.matrix, 3),
    family.inferred ? family.typical : family.shape,
  ]);
  return table(columns, lines, width);
}

function variableTable(families: FamilyStats[], width: number): string[] {
  const columns = [
    { title: 'Variable family', isElastic: true },
    { title: 'Columns', isNumber: true },
    { title: 'Coefficients' },
    { title: 'Costs' },
    { title: 'Typical domain', isElastic: true },
  ];
  const lines = families.map((family) => [
    familyName(family),
    groupDigits(family.count),
    rangeText(family.ranges.matrix, 3),
    rangeText(family.ranges.objective, 3),
    family.shape,
  ]);
  return table(columns, lines, width);
}

/** The first finding of a kind is explained below its line; or every one, where there is no limit. */
function findingLines(findings: FindingStats[], explained: number, width: number): string[] {
  if (!findings.length) return ['No numerical findings.'];
  const columns = [
    { title: 'Finding' },
    { title: 'Family', isElastic: true },
    { title: 'Count', isNumber: true },
    { title: 'Worst', isNumber: true },
    { title: 'Line', isNumber: true },
  ];
  const [heading, ...lines] = table(
    columns,
    findings.map(({ severity, title, family, count: amount, worst }) => [
      `${severity === 'information' ? 'note' : severity}: ${title}`,
      family,
      groupDigits(amount),
      shortNumber(worst.value, 7),
      String(worst.range.start.line + 1),
    ]),
    width,
  );
  const told = new Set<string>();
  return [
    heading,
    ...findings.flatMap(({ code, message }, index) => {
      if (explained < Infinity && (told.has(code) || told.size >= explained)) return lines[index];
      told.add(code);
      return [lines[index], ...wrapped(message, '    ', width)];
    }),
  ];
}

function table(columns: Column[], lines: string[][], width: number): string[] {
  if (!lines.length) return [];
  const cells = [columns.map(({ title }) => title), ...lines.map((line) => line.map(printable))];
  const widths = columns.map((_, column) => Math.max(...cells.map((line) => line[column].length)));
  const elastic = columns.flatMap(({ isElastic }, column) => (isElastic ? column : []));
  const total = (): number => widths.reduce((sum, each) => sum + each + GAP.length, -GAP.length);
  for (const column of elastic) widths[column] = Math.min(widths[column], width);
  while (total() > width) widths[elastic.reduce((a, b) => (widths[b] >= widths[a] ? b : a))]--;
  return cells.map((line) =>
    line
      .map((cell, column) => {
        const room = widths[column];
        return columns[column].isNumber ? cell.padStart(room) : excerpt(cell, room).padEnd(room);
      })
      .join(GAP)
      .trimEnd(),
  );
}

/** Text is wrapped to a screen's width even where tables are not. */
function wrapped(text: string, indent: string, width: number): string[] {
  const room = Math.min(width, WIDTH) - indent.length;
  return Array.from(
    text.matchAll(new RegExp(`\\S.{0,${room - 1}}(?= |$)|\\S{${room}}`, 'gu')),
    ([line]) => indent + line.trimEnd(),
  );
}
