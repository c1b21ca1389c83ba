// Where each snippet is offered. VS Code would offer one with a prefix anywhere, so the file gives them none.
import SNIPPETS from '../../../syntaxes/snippets.json';
import { isRowSection, Section } from '../dialects/headings';

export interface Snippet {
  prefix: string;
  description: string;
  body: string;
}

type Fits = (section: Section, startsLine: boolean) => boolean;

const opensFile: Fits = (section, startsLine) => startsLine && section === Section.Start;
const opensRow: Fits = (section, startsLine) => startsLine && isRowSection(section);
const PLACES: [name: keyof typeof SNIPPETS, prefix: string, fits: Fits][] = [
  ['Model', 'model', opensFile],
  ['Dialect', 'lp-dialect', opensFile],
  ['Constraint', 'row', opensRow],
  ['Indicator', 'indicator', opensRow],
  ['Bound', 'bound', (section, startsLine) => startsLine && section === Section.Bounds],
  ['Set', 'set', (section, startsLine) => startsLine && section === Section.Sets],
  ['Quadratic terms', 'quadratic', (section) => section === Section.Objective],
];

/** All are in the CPLEX style. */
export function snippetsFor(section: Section, startsLine: boolean): Snippet[] {
  return PLACES.filter(([, , fits]) => fits(section, startsLine)).map(([name, prefix]) => ({
    prefix,
    description: SNIPPETS[name].description,
    body: SNIPPETS[name].body.join('\n'),
  }));
}
