import { Section } from '../headings';
import type { Language } from './language';

export const LP_SOLVE_LANGUAGE: Language = {
  name: 'lp_solve',
  title: "lp_solve's own language",

  terminator: ';',
  indentation: '',
  comments: { line: '//', block: ['/*', '*/'], pattern: /\/\*[^]*?(?:\*\/|$)|(?:\\|\/\/)[^\r\n]*/g },

  hasHeadings: false,
  senses: { minimise: 'min:', maximise: 'max:' },
  keywords: new Map([
    [Section.General, 'int'],
    [Section.Binary, 'bin'],
    [Section.Semi, 'sec'],
    [Section.Free, 'free'],
    [Section.Sets1, 'sos1'],
    [Section.Sets2, 'sos2'],
  ]),
  sectionNames: {
    [Section.Bounds]: 'a bound',
    [Section.General]: '`int`',
    [Section.Integer]: '`int`',
    [Section.Binary]: '`bin`',
    [Section.Semi]: '`sec`',
    [Section.Free]: '`free`',
  },
  listsWithCommas: true,
  hasBoundWords: false,
  hasExtensions: false,

  loneTermIsBound: true,
  labelAddsSide: true,
  listingMakesVariable: false,
  hasEmptyObjective: true,
  declaresByCustom: false,
  addsAdjacentWords: true,
};
