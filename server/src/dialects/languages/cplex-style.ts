import { Section } from '../headings';
import type { Language } from './language';

export const CPLEX_STYLE: Language = {
  name: 'cplex',
  title: 'the CPLEX-style format',

  terminator: '',
  indentation: ' ',
  comments: {
    line: '\\',
    pattern: /\/\*[^]{0,2046}?\*\/|(?:\\|\/[/*]|;(?<=[\r\n][ \t]*;)(?=[ \t;])|#(?<=[\r\n][ \t]*#)(?=[ \t#]))[^\r\n]*/g,
  },

  hasHeadings: true,
  senses: { minimise: 'Minimize', maximise: 'Maximize' },
  keywords: new Map(),
  sectionNames: {
    [Section.Bounds]: 'Bounds',
    [Section.General]: 'General',
    [Section.Integer]: 'Integer',
    [Section.Binary]: 'Binaries',
    [Section.Semi]: 'Semi-Continuous',
    [Section.SemiInteger]: 'Semi-Integer',
    [Section.Partial]: 'Partial Integer',
  },
  listsWithCommas: false,
  hasBoundWords: true,
  hasExtensions: true,

  loneTermIsBound: false,
  labelAddsSide: false,
  listingMakesVariable: true,
  hasEmptyObjective: false,
  declaresByCustom: true,
  addsAdjacentWords: false,
};
