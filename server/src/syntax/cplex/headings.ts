// Telling a heading from a name that is spelt the same.
import { reservesHeading } from '../../dialects';
import {
  FIRST_WORDS,
  headingKey,
  HEADINGS,
  isRowSection,
  isTypeSection,
  nearestHeading,
  Section,
} from '../../dialects/headings';
import { Flag, Item } from '../items';
import { Gap } from '../lexer';
import { Memory, Phase, type Parser } from '../parser';
import { isNameHere } from './keyword-names';

/** How far to look for a sense below text that is no heading. */
const LONGEST_PREAMBLE = 65_536;
const WORDS = /^([a-z.]+[12]?)((?:-|[ \t]+)[a-z.]+:?)?/i;
const WORD_BOUNDARY = /^(?:$|[\s\\:+[-])/;
/** Within a list of names, only these are taken for headings in the middle of a line. */
const PLAIN_HEADINGS = /^(bounds|generals?|integers?|binary|binaries|semi-continuous|sos|end)$/;
const SENSE_OR_ROWS =
  /^[ \t]*(?:((?:max|min)(?:imi[sz]e|imum)?)(?=[ \t]*(?:[\r\n\\]|$|\S+:)|(?<=[a-z]{7})\s)|(?:subject to|such that|s\.t\.|st)\s)/im;

interface Match {
  section: Section;
  end: number;
  flags: Flag;
  /** The rest of its line, without a comment. */
  rest: string;
}

export function takeHeading(parser: Parser): boolean {
  const match = headingAhead(parser) ?? misspeltHeadingAhead(parser);
  if (!match) return false;
  const { token } = parser;
  const { section, end, flags, rest } = match;
  parser.enterSection(section, token.start, end, flags, token.gap);
  if (isTypeSection(section) && /\s(?!integers$)/i.test(token.text.slice(token.start, end).replace(/\s+/, ' ')))
    parser.memory |= Memory.TwoWordHeading;
  token.skipTo(end);
  if (section === Section.Scenario) takeRest(parser, end + rest.length);
  if (section !== Section.Objective) return true;
  const multiple = /^\s*multi-objectives?(?=\s|$)/i.exec(rest);
  if (multiple) {
    token.note('multi-objective', token.start, end + multiple[0].length);
    takeRest(parser, end + multiple[0].length);
    parser.memory |= Memory.MultiObjective;
  } else if (/^\s*:/.test(rest)) {
    token.note('sense-colon', token.lastStart, end);
    takeRest(parser, token.end);
  }
  return true;
}

/** The heading that starts at the current token, if it is one here. */
export function headingAhead(parser: Parser): Match | undefined {
  const { token } = parser;
  if (!FIRST_WORDS.has(token.word)) return undefined;
  const line = lineFrom(parser, token.start);
  const [both = '', first = ''] = WORDS.exec(line) ?? [];
  for (const words of [both, both.replace(/:$/, ''), first]) {
    const key = headingKey(words);
    const heading = HEADINGS.get(key);
    const rest = line.slice(words.length);
    if (!heading || token.start + words.length < token.end || !WORD_BOUNDARY.test(rest)) continue;
    if ((words === token.spelling && isNameHere(parser)) || !standsAsHeading(parser, heading.section, key, rest.trim()))
      return undefined;
    const flags = (key.startsWith('max') ? Flag.Maximise : 0) | (rest.trim() ? Flag.Followed : 0);
    return { section: heading.section, end: token.start + words.length, flags, rest };
  }
  return undefined;
}

/** Before any heading: either text to pass over, or an objective that has no sense. */
export function parseFileStart(parser: Parser): void {
  const { token } = parser;
  const ahead = token.ahead(token.start, LONGEST_PREAMBLE);
  const found = SENSE_OR_ROWS.exec(ahead);
  const isProse = !found && /^\p{L}\S* \p{L}+ \p{L}/u.test(ahead) && !/[+<>=]/.test(ahead);
  if (isProse || (found?.[1] && found.index > 0)) {
    const end = token.start + ahead.slice(0, found?.index).trimEnd().length;
    token.note(isProse ? 'prose' : 'text-before', token.start, token.lineEnd(token.start, end));
    parser.emit(Item.Opaque, token.start, Math.max(end, token.end));
    parser.phase = Phase.Between;
    token.skipTo(Math.max(end, token.end));
  } else parser.enterSection(Section.Objective, token.start, token.start, Flag.Implied | Flag.Maximise, token.gap);
}

/** The start of the line's remainder, without a comment. */
export function lineFrom({ token }: Parser, from: number, length = 300): string {
  const line = token.text.slice(from, token.lineEnd(from, from + length));
  const comment = line.indexOf('\\');
  return comment < 0 ? line : line.slice(0, comment);
}

function takeRest(parser: Parser, end: number): void {
  parser.take(Item.Mark);
  while (parser.token.start < end) parser.take(Item.Mark);
  parser.endStatement();
}

function standsAsHeading(parser: Parser, target: Section, key: string, rest: string): boolean {
  const { section, token } = parser;
  if (section === Section.Scenario) return target >= Section.Scenario && token.startsLine;
  if (target === Section.Scenario) return token.gap === Gap.Margin && section > Section.Objective && /^\w+$/.test(rest);
  if (target === Section.Objective) {
    return section === Section.Start ? !/^[<>=]/.test(rest) : !rest && token.startsLine && key.length > 7;
  }
  const awaitsTerm = section === Section.Objective || (isRowSection(section) && parser.phase !== Phase.Between);
  const isRare = target >= Section.Sets1 || key === 'semicontinuous';
  if (awaitsTerm && isRare && /^\w+$/.test(key) && !reservesHeading(parser.options.dialect, key)) return false;
  if (key === 'subject' || key === 'such') return section === Section.Objective && !rest && token.startsLine;
  if (isOutOfPlace(parser, target, key, rest)) return false;
  if (!token.startsLine) {
    const isExpected =
      parser.phase === Phase.Between ||
      parser.phase === Phase.AfterTerm ||
      target === Section.Rows ||
      section === Section.Bounds;
    if (!isExpected || (section > Section.Bounds && !PLAIN_HEADINGS.test(key))) return false;
  }
  if (!rest) return true;
  if (/^([:<>=*^]|free\b)/i.test(rest)) return false;
  if (/^[-+]/.test(rest)) {
    return target === Section.Rows
      ? section <= Section.Objective
      : target === Section.Bounds && /^.\s*([\d.]+|inf\w*)\s*[<>]/i.test(rest);
  }
  // `bin packing: x + y <= 1` is a row with a label.
  const takesNoLabel = target === Section.Bounds || target === Section.End || isTypeSection(target);
  return !(takesNoLabel && section <= Section.Cuts && token.startsLine && /^[^<>=]*:/.test(rest));
}

/** Whether what follows shows the word to be a name: `st + x` as the objective, or `bound` among other names. */
function isOutOfPlace({ token, section, phase }: Parser, target: Section, key: string, rest: string): boolean {
  if (section === Section.Objective && target === Section.Rows)
    return phase !== Phase.AfterTerm && /^[-+][^<>=]*$/.test(rest) && token.spelling.length === key.length;
  if (!isTypeSection(section) || target > Section.Bounds || token.gap === Gap.Margin || token.spelling !== key)
    return false;
  const [below] = /^.*\s*.*/.exec(token.ahead(token.end, 300).replace(/\\.*/g, '')) ?? [''];
  return !/[-+<>=:]|\sfree\b/i.test(below);
}

/** A line that holds only something like a heading, where a name could not stand alone. */
function misspeltHeadingAhead(parser: Parser): Match | undefined {
  const { token, section, phase } = parser;
  if (!token.startsLine || section > Section.Bounds) return undefined;
  if (section === Section.Objective && phase !== Phase.AfterTerm) return undefined;
  if (section > Section.Objective && phase !== Phase.Between && phase !== Phase.AfterTerm) return undefined;
  const line = lineFrom(parser, token.start, 32).trimEnd();
  const usual = /^[a-z. -]+$/i.test(line) && !HEADINGS.has(headingKey(line)) ? nearestHeading(line) : undefined;
  if (!usual) return undefined;
  const end = token.start + line.length;
  const below = token.ahead(end, 80).trimStart();
  const goesOn = /^[-+<>=*^]/.test(below) && !/^[-+]\s*([\d.e]+|inf\w*)\s*[<>=]/i.test(below);
  if (goesOn && phase === Phase.Between && section !== Section.Start) return undefined;
  const target = HEADINGS.get(usual.toLowerCase())?.section ?? Section.End;
  if ((target === Section.Objective) !== (section === Section.Start)) return undefined;
  return { section: target, end, flags: Flag.Misspelt | (usual === 'Maximize' ? Flag.Maximise : 0), rest: '' };
}
