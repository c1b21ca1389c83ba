import { stats, type Stats } from '../jobs/stats';
import { count, groupDigits } from '../text/wording';
import type { CommonOptions, ExitStatus } from './command';
import { openModel } from './input';
import { writeJson, writeLines } from './output';
import { nameOf, refuse, reportDoubts, statusOf } from './problems';
import { rangeText, reviewLines } from './stats-review';

/** The lines of a screen. */
const HEIGHT = 45;

export async function run(path: string, options: CommonOptions & { all?: boolean }): Promise<ExitStatus> {
  const input = await openModel(path, options);
  const result = stats(input);
  if ('obstacles' in result) return refuse(input, result.obstacles);
  await (options.format === 'json' ? writeJson(result.stats) : writeLines(statsLines(path, result.stats, options.all)));
  reportDoubts(input, result.doubts);
  return statusOf(input, result.firstMistake);
}

function statsLines(path: string, figures: Stats, isWhole = false): string[] {
  const summary = summaryLines(path, figures);
  return [...summary, ...reviewLines(figures, isWhole ? Infinity : HEIGHT - summary.length)];
}

function summaryLines(path: string, figures: Stats): string[] {
  const { format, dialect, sense, rows, columns, nonzeros, integers, binaries, ranges } = figures;
  const sizes: [string, number, string[]][] = [
    ['Rows', rows, figures.indicators ? [`${groupDigits(figures.indicators)} with an indicator`] : []],
    [
      'Columns',
      columns,
      [
        ...(integers
          ? [`${groupDigits(integers)} integer${binaries ? ` (${groupDigits(binaries)} binary)` : ''}`]
          : []),
        ...(figures.semiContinuous ? [`${groupDigits(figures.semiContinuous)} semi-continuous`] : []),
      ],
    ],
    ['Nonzeros', nonzeros, []],
  ];
  const extras = [
    ...(figures.quadraticTerms ? [count(figures.quadraticTerms, 'quadratic term')] : []),
    ...(figures.sets ? [count(figures.sets, 'special ordered set')] : []),
    ...(figures.otherStatements ? [`${count(figures.otherStatements, 'statement')} kept as text`] : []),
  ];
  const width = Math.max(...sizes.map(([, size]) => groupDigits(size).length));
  return [
    `${nameOf(path)}: ${format.toUpperCase()}, read as ${dialect}; ${sense === 'max' ? 'maximises' : 'minimises'}`,
    '',
    ...sizes.map(([title, size, details]) =>
      line(title, `${groupDigits(size).padStart(width)}  ${details.join(', ')}`),
    ),
    ...(extras.length ? [line('Also', extras.join(', '))] : []),
    '',
    'Magnitudes, without zeros and infinities:',
    line('Matrix', rangeText(ranges.matrix)),
    line('Objective', rangeText(ranges.objective)),
    line('Right sides', rangeText(ranges.rhs)),
    line('Bounds', rangeText(ranges.bounds)),
  ];
}

function line(title: string, content: string): string {
  return `${title.padEnd(13)}${content}`.trimEnd();
}
