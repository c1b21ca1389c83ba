// Fixes that respell a token, or change the blanks beside it.
import { resemblesHeading } from '../../dialects/headings';
import { lastWrittenBefore, placeBefore } from '../../document/statements';
import { commentText, numberText } from '../../dialects/writing';
import { PASTED, PASTED_PATTERN } from '../../syntax/pasted';
import type { Edit } from '../../text/span';
import { quote } from '../../text/wording';
import { formatEdits, layOut } from '../format';
import { plainFix, rewriting, type Fix, type Fixer, type Fixers } from './fix';

/** Up to this length, a fix may lay the whole text out. */
const LONGEST_RESPACED = 200_000;

const respace: Fixer = ({ document, finding, statement }) => {
  const { text } = document;
  const row = statement();
  if (!row || row.isBroken) return undefined;
  if (finding.isRemark && text.length <= LONGEST_RESPACED) {
    const isMissingBlank = (edit: Edit): boolean =>
      edit.start === edit.end && edit.text === ' ' && edit.start > text.lineAround(edit.start).start;
    const title = 'Put blanks between the terms, throughout the file';
    return {
      title,
      titleForAll: title,
      apply: (changes) => formatEdits(document).forEach((edit) => isMissingBlank(edit) && changes.replace(edit, ' ')),
    };
  }
  return plainFix('Put the usual blanks in this statement', (changes) => {
    // A label's colon, and the gap after it, may lie beyond the statement's last item.
    for (const edit of layOut(document, row)) if (edit.start > row.start) changes.replace(edit, edit.text);
  });
};

const startNewLine: Fixer = ({ document, finding, written }) =>
  resemblesHeading(written)
    ? undefined
    : plainFix('Start a new line', (changes) => {
        const blanks = /[ \t]*$/.exec(document.text.slice(finding.start - 80, finding.start))?.[0].length ?? 0;
        changes.replace({ start: finding.start - blanks, end: finding.start }, changes.newLine);
      });

const replacePasted: Fixer = ({ document, finding, written }) => {
  const at = written.search(PASTED_PATTERN);
  const ascii = PASTED.get(written[at])?.ascii;
  if (!ascii || (finding.cause === 'name-pasted' && ascii === 'inf')) return undefined;
  const start = finding.start + at;
  // `2 × x` is written `2 x`.
  const text = ascii === '*' && /\d\s*$/.test(document.text.slice(start - 20, start)) ? ' ' : ascii;
  return {
    title: `Replace it with ${text === ' ' ? 'a plain blank' : quote(text)}`,
    titleForAll: 'Replace every pasted character',
    apply: (changes) => changes.replace({ start, end: start + 1 }, text),
  };
};

const fixDecimalComma: Fixer = ({ finding, written }) => {
  const point = written.replace(',', '.');
  const joined = written.replace(',', '');
  const write = (text: string): Fix => ({
    title: `Write ${quote(text)}`,
    apply: (changes) => changes.replace(finding, text),
  });
  // Three digits may as well follow a separator between thousands.
  return /,\d{3}$/.test(written)
    ? [write(point), write(joined)]
    : { ...write(point), titleForAll: 'Write every decimal comma as a point' };
};

const fixComment: Fixer = ({ document, finding, written }) => {
  const { text, dialect } = document;
  if (finding.cause === 'backslash-comment')
    return plainFix('Start the comment with `//`', (changes) => changes.replace(finding, '//'));
  const endsLine = !text.slice(finding.end, Math.min(text.lineAround(finding.end).end, finding.end + 80)).trim();
  const lines = written
    .replace(/^(\/\*+|\/\/+|;+|#+)|\*\/$/g, '')
    .trim()
    .split(/\r\n?|\n/);
  const comment = lines.map((line) => commentText(dialect, line.trim())).join(text.eol) + (endsLine ? '' : text.eol);
  return plainFix('Start the comment with `\\`', (changes) => changes.replace(finding, comment));
};

const moveCommentUp: Fixer = ({ document, finding, written }) => {
  const { tree, text } = document;
  const last = placeBefore(tree, finding.start);
  const end = last && lastWrittenBefore(tree, { block: last.block, index: last.index + 1 })?.end;
  if (end === undefined) return undefined;
  return plainFix('Move the comment to the line above', (changes) => {
    changes.insert(text.lineAround(finding.start).start, ` ${written}${text.eol}`);
    changes.replace({ start: end, end: finding.end }, '');
  });
};

const remove: Fixer = ({ finding, written }) => ({
  title: `Remove ${quote(written)}`,
  titleForAll: `Remove every such ${quote(written)}`,
  apply: (changes) => changes.remove(finding),
});

const removeSign: Fixer = (context) => {
  const { document, finding, written } = context;
  const endsTerms = /^[ \t]*([<>=;\\\r\n]|$)/.test(document.text.slice(finding.end, finding.end + 80));
  return endsTerms && /^[-+\s]+$/.test(written) ? remove(context) : undefined;
};

const blanksForTabs: Fixer = ({ document, finding }) => {
  const run = /[ \t]*$/.exec(document.text.slice(finding.end - 200, finding.end))?.[0] ?? '';
  const span = { start: finding.end - run.length, end: finding.end };
  return plainFix('Write blanks for the tabs', (changes) => changes.replace(span, run.replaceAll('\t', '  ')));
};

function isPositive(signs: string): boolean {
  return signs.replace(/\\.*/g, '').split('-').length % 2 === 1;
}

function relationOf(written: string): string {
  return written.includes('<') ? '<=' : written.includes('>') ? '>=' : '=';
}

export const SPELLING_FIXES: Fixers = [
  [
    [
      'tight-plus',
      'tight-minus',
      'tight-sign',
      'tight-coefficient',
      'tight-exponent',
      'tight-e',
      'tight-point',
      'tight-relation',
      'tight-label',
      'spaced-label',
    ],
    respace,
  ],
  [
    [
      'detached-sign',
      'spaced-power',
      'tight-product',
      'tight-bracket',
      'bracket-touches-name',
      'tight-condition',
      'set-tight-label',
    ],
    respace,
  ],
  [['row-shares-line', 'bound-shares-line', 'listing-shares-line'], startNewLine],
  [['pasted-space', 'pasted-relation', 'pasted-symbol'], replacePasted],
  [['decimal-comma'], fixDecimalComma],
  [
    [
      'split-relation',
      'bare-relation',
      'reversed-relation',
      'double-equal',
      'bound-reversed-relation',
      'range-reversed-relation',
      'bound-bare-relation',
    ],
    rewriting('Spell the relation the usual way', relationOf),
  ],
  [['side-two-signs', 'bound-two-signs'], rewriting('Write one sign', (written) => (isPositive(written) ? '+' : '-'))],
  [['tab-after-blank'], blanksForTabs],
  [
    ['heading-start', 'heading-start-in-list'],
    ({ finding }) => plainFix('Indent the line', (changes) => changes.insert(finding.start, ' ')),
  ],
  [
    ['two-signs', 'signed-coefficient', 'two-signs-name', 'signed-name', 'first-two-signs'],
    rewriting('Write one sign', (written) => (isPositive(written) ? '+ ' : '- ')),
  ],
  [
    ['times', 'tight-times', 'listing-comma'],
    (context) =>
      plainFix(`Replace ${quote(context.written)} with a blank`, (changes) => {
        const isSpaced = /\s/.test(context.document.text.slice(context.finding.end, context.finding.end + 1));
        if (isSpaced) changes.remove(context.finding);
        else changes.replace(context.finding, ' ');
      }),
  ],
  [['leading-point'], rewriting('Write a 0 before the point', (written) => `0${written}`)],
  [
    ['fraction'],
    rewriting('Write it as a decimal number', (written) =>
      numberText(
        written
          .split('/')
          .map(Number)
          .reduce((a, b) => a / b),
      ),
    ),
  ],
  [
    ['missing-operator', 'unsigned-bracket'],
    ({ finding }) => plainFix('Insert `+`', (changes) => changes.insert(finding.start, '+ ')),
  ],
  [['missing-semicolon'], ({ finding }) => plainFix('Insert `;`', (changes) => changes.insert(finding.end, ';'))],
  [['sense-without-colon'], rewriting('Insert `:`', (written) => `${written}:`)],
  [['missing-term', 'objective-missing-term'], removeSign],
  [
    ['semicolon', 'objective-semicolon', 'detached-semicolon', 'bound-semicolon', 'empty-label', 'doubled-colon'],
    remove,
  ],
  [
    ['semicolon-between'],
    ({ finding }) => plainFix('Start a new line instead', (changes) => changes.replace(finding, changes.newLine)),
  ],
  [['set-lower-case'], rewriting('Write it in upper case', (written) => written.toUpperCase())],
  [
    ['comment-touches-number', 'comment-touches-name'],
    ({ finding }) => plainFix('Put a blank before the comment', (changes) => changes.insert(finding.start, ' ')),
  ],
  [
    [
      'slash-comment',
      'semicolon-comment',
      'hash-comment',
      'comment-before-model',
      'comment-after-model',
      'backslash-comment',
    ],
    fixComment,
  ],
  [['comment-after-row'], moveCommentUp],
];
