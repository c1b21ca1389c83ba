// A seeded model as an LP file that CPLEX, Gurobi and LP Lens read alike.
import type { SeededModel } from './models';

export function textOf({ sense, offset, variables, quadratic, rows, sets }: SeededModel): string {
  const signed = (value: number): string => `${value < 0 ? '-' : '+'} ${Math.abs(value)}`;
  const sum = (terms: number[][]): string => terms.map(([j, value]) => `${signed(value)} x${j}`).join(' ');
  const products = quadratic.map(([i, j, value]) => `${signed(2 * value)} ${i === j ? `x${i} ^2` : `x${i} * x${j}`}`);
  const objective = [
    sum(variables.map(({ cost }, j) => [j, cost])),
    products.length ? ` + [ ${products.join(' ')} ] / 2` : '',
    offset ? ` ${signed(offset)}` : '',
  ];
  const rowLines = rows.map(({ terms, lower, upper, condition }, i) => {
    const side = lower === upper ? `= ${lower}` : lower === null ? `<= ${upper}` : `>= ${lower}`;
    return `r${i}: ${condition ? `x${condition[0]} = ${condition[1]} -> ` : ''}${sum(terms)} ${side}`;
  });
  const namesOf = (isListed: (variable: SeededModel['variables'][number]) => boolean): string[] =>
    variables.flatMap((variable, j) => (isListed(variable) ? [`x${j}`] : []));
  const isBinary = ({ isInteger, isSemi, lower, upper }: SeededModel['variables'][number]): boolean =>
    isInteger && !isSemi && lower === 0 && upper === 1;
  const sections: [string, string[]][] = [
    [sense === 'min' ? 'Minimize' : 'Maximize', [`obj: ${objective.join('')}`]],
    ['Subject To', rowLines],
    ['Bounds', variables.map(({ lower, upper }, j) => `${lower ?? '-inf'} <= x${j} <= ${upper ?? '+inf'}`)],
    ['General', namesOf((variable) => variable.isInteger && !isBinary(variable))],
    ['Binary', namesOf(isBinary)],
    ['Semi-continuous', namesOf(({ isSemi }) => isSemi)],
    [
      'SOS',
      sets.map(({ type, members }, i) => `s${i}: S${type}:: ${members.map((j, k) => `x${j}:${k + 1}`).join(' ')}`),
    ],
  ];
  return fileOf(sections);
}

export function fileOf(sections: [heading: string, lines: string[]][]): string {
  const written = sections.filter(([, lines]) => lines.length);
  return `${written.map(([heading, lines]) => [heading, ...lines].join('\n ')).join('\n')}\nEnd\n`;
}
