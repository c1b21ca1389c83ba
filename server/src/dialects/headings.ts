import { withinSlips } from '../text/similarity';

export enum Section {
  Start,
  Objective,
  Rows,
  Lazy,
  Cuts,
  Bounds,
  General,
  Integer,
  Binary,
  Semi,
  SemiInteger,
  Partial,
  /** lp_solve's `free` declaration. */
  Free,
  Sets,
  Sets1,
  Sets2,
  Pwl,
  PwlObjective,
  Functions,
  NlpData,
  Scenario,
  End,
}

/** Each section's spellings in any CPLEX-style reader, the best understood first. */
const SPELLINGS: [Section, string][] = [
  [Section.Objective, 'Maximize|max|maximum|maximise'],
  [Section.Objective, 'Minimize|min|minimum|minimise'],
  [Section.Rows, 'Subject To|st|s.t.|st.|s. t.|such that|subj to|subject to:|subjectto|suchthat|subject|such'],
  [Section.Lazy, 'Lazy Constraints|delayed rows'],
  [Section.Cuts, 'User Cuts|model cuts'],
  [Section.Bounds, 'Bounds|bound'],
  [Section.General, 'Generals|general|gen|gens'],
  [Section.Integer, 'Integers|integer|int|ints'],
  [Section.Binary, 'Binaries|binary|bin|bins'],
  [Section.Semi, 'Semi-Continuous|semi|semis|semicontinuous|semi continuous|s.c.'],
  [Section.SemiInteger, 's.i.|semi integer|semi-integer|semi integers|semi-integers'],
  [Section.Partial, 'p.i.|partial integer|partial-integer|partial integers|partial-integers'],
  [Section.Sets, 'SOS'],
  [Section.Sets1, 'SOS1'],
  [Section.Sets2, 'SOS2'],
  [Section.Pwl, 'Pwl'],
  [Section.PwlObjective, 'PWLObj'],
  [Section.Functions, 'General Constraints|general constraint|gencons'],
  [Section.NlpData, 'NLP data'],
  [Section.Scenario, 'Scenario'],
  [Section.End, 'End'],
];

export interface Heading {
  section: Section;
  /** The spelling to suggest. */
  usual: string;
}

/** By spelling, in lower case and with single blanks. */
export const HEADINGS: ReadonlyMap<string, Heading> = new Map(
  SPELLINGS.flatMap(([section, list]) => {
    const words = list.split('|');
    return words.map((word): [string, Heading] => [word.toLowerCase(), { section, usual: words[0] }]);
  }),
);

export const FIRST_WORDS: ReadonlySet<string> = new Set(
  [...HEADINGS.keys()].flatMap((key) => [key, key.split(/[ -]/)[0]]),
);

const OTHER_KEYWORDS = new Set(['free', 'inf', 'infinity', 'nan', 's1', 's2']);
const OFTEN_MISSPELT = [
  ...['Maximize', 'Minimize', 'Subject To', 'Such That', 'Bounds', 'General', 'Generals', 'Integer', 'Integers'],
  ...['Binary', 'Binaries', 'Semi-Continuous', 'Lazy Constraints', 'User Cuts', 'General Constraints'],
];
const SYNONYMS = new Map([
  ...['constraints', 'constraint', 's.t', 'subject to the constraints'].map((word) => [word, 'Subject To'] as const),
  ...['ends', 'edn', 'ned', 'endd'].map((word) => [word, 'End'] as const),
]);

export function headingKey(text: string): string {
  return text.toLowerCase().replace(/\s+/g, ' ');
}

/** Whether some reader reserves this word, which is in lower case. */
export function isKeyword(word: string): boolean {
  return HEADINGS.has(word) || OTHER_KEYWORDS.has(word);
}

/** Whether a name could be taken for a heading, or the start of one, if it stood at either end of a line. */
export function resemblesHeading(name: string): boolean {
  const word = name.toLowerCase();
  return FIRST_WORDS.has(word) || isKeyword(word) || (!/\d/.test(word) && nearestHeading(word) !== undefined);
}

export function usualHeading(section: Section): string {
  return SPELLINGS.find(([candidate]) => candidate === section)?.[1].split('|')[0] ?? '';
}

/** The heading that `text`, which is none, was probably meant to be. */
export function nearestHeading(text: string): string | undefined {
  const key = headingKey(text);
  if (key.length > 30) return undefined;
  for (const slips of key.length < 5 ? [] : key.length < 7 ? [1] : [1, 2]) {
    const match = OFTEN_MISSPELT.find((heading) => withinSlips(key, heading.toLowerCase(), slips));
    if (match) return match;
  }
  return SYNONYMS.get(key);
}

export function isRowSection(section: Section): boolean {
  return section >= Section.Rows && section <= Section.Cuts;
}

export function isTypeSection(section: Section): boolean {
  return section >= Section.General && section <= Section.Free;
}

export function isSetSection(section: Section): boolean {
  return section >= Section.Sets && section <= Section.Sets2;
}

/** Sections whose statements are kept as text, with the variables in them picked out. */
export function isOpaqueSection(section: Section): boolean {
  return section >= Section.Pwl && section <= Section.Scenario;
}
