// Fixes to headings, and to the order of sections.
import { betterHeading } from '../../checks/messages';
import { reads } from '../../dialects';
import { headingKey, HEADINGS, Section, usualHeading } from '../../dialects/headings';
import { headingsOf, lastWrittenBefore } from '../../document/statements';
import { commentText } from '../../dialects/writing';
import { quote } from '../../text/wording';
import { additionTo, linesAfter } from '../changes/sections';
import { plainFix, rewriting, type Fix, type FixContext, type Fixer, type Fixers } from './fix';

const respell: Fixer = ({ document, finding, written, reader }) => {
  const heading = betterHeading(written, reader);
  if (!heading) return undefined;
  const section = HEADINGS.get(heading.toLowerCase())?.section;
  // These sections differ between readers in more than their headings.
  if (section === Section.SemiInteger || section === Section.Partial) return undefined;
  const isRepeat = headingsOf(document).some((other) => other.start < finding.start && other.section === section);
  if (isRepeat && !reads(reader, 'types-twice')) return undefined;
  return {
    title: `Change to ${quote(heading)}`,
    titleForAll: 'Correct every heading',
    apply: (changes) => changes.replace(finding, heading),
  };
};

const giveOwnLine: Fixer = ({ document: { text }, finding }) =>
  plainFix('Give the heading a line of its own', (changes) => {
    const { start, end } = text.lineAround(finding.start);
    const before = text.slice(Math.max(start, finding.start - 200), finding.start);
    const after = text.slice(finding.end, Math.min(end, finding.end + 200));
    changes.replace(
      { start: finding.start - (before.length - before.trimEnd().length), end: finding.start },
      before.trim() ? text.eol : '',
    );
    if (/^\s*[^\s\\]/.test(after) && !/^\s*(multi-|:)/i.test(after))
      changes.replace({ start: finding.end, end: finding.end + after.search(/\S/) }, changes.newLine);
  });

const removeColon: Fixer = ({ document: { text }, finding }) => {
  const colon = finding.end + text.slice(finding.end, finding.end + 200).indexOf(':');
  return plainFix('Remove the colon', (changes) =>
    changes.replace({ start: finding.end, end: colon + 1 }, /\S/.test(text.slice(colon + 1, colon + 2)) ? ' ' : ''),
  );
};

/** Puts a heading before the text of the finding. */
function insertHeading(heading: string, note = ''): (context: FixContext) => Fix {
  return ({ document: { text }, finding }) => ({
    title: `Insert ${quote(heading)}${note}`,
    apply: (changes) => {
      const { start } = text.lineAround(finding.start);
      if (text.slice(start, Math.min(finding.start, start + 200)).trim())
        changes.insert(finding.start, text.eol + heading + changes.newLine);
      else changes.insert(start, heading + text.eol);
    },
  });
}

function addSection(section: Section): Fixer {
  return ({ document }) => ({
    title: `Add ${quote(usualHeading(section))}`,
    apply: (changes) => {
      const edit = additionTo(document, section, []);
      changes.replace(edit, edit.text);
    },
  });
}

/** Moves the section to the end of the last one that should precede it, without its heading if that is the same. */
const moveUp: Fixer = ({ document, finding }) => {
  const { tree, text } = document;
  const headings = headingsOf(document);
  const at = headings.findIndex(({ start, end }) => start === finding.start && end > start);
  if (at < 0) return undefined;
  const { section } = headings[at];
  const earlier = headings.slice(0, at);
  const same = earlier.findIndex((heading) => heading.section === section);
  const home = same >= 0 ? same : earlier.findIndex((heading) => heading.section > section) - 1;
  const leavesSetsEarly =
    finding.cause === 'sets-early' && (headings.at(at + 1)?.section ?? Section.End) < Section.Sets;
  if (home < 0 || leavesSetsEarly) return undefined;
  const endOf = (index: number): number =>
    linesAfter(document, lastWrittenBefore(tree, headings.at(index + 1))?.end ?? 0, []).start;
  const from = endOf(at - 1);
  const to = endOf(at);
  const body =
    text.slice(from, finding.start).trimEnd() +
    (same >= 0 ? '' : text.eol + text.read(finding)) +
    text.slice(finding.end, to);
  return {
    title:
      same >= 0
        ? `Join this section to the one on line ${text.lineNumber(headings[same].start)}`
        : 'Move this section up to where it belongs',
    apply: (changes) => {
      changes.insert(endOf(home), /^[\r\n]/.test(body) ? body : text.eol + body);
      changes.replace({ start: from, end: to }, '');
    },
  };
};

const moveEndDown: Fixer = ({ document }) => {
  const { text } = document;
  const end = headingsOf(document).find(({ section }) => section === Section.End);
  const isClosed =
    HEADINGS.get(headingKey(/\S*(?=\s*$)/.exec(text.slice(text.length - 100, text.length))?.[0] ?? ''))?.section ===
    Section.End;
  return (
    end && {
      title: 'Move `End` to the end, which adds the text below it to the model',
      apply: (changes) => {
        changes.remove(end);
        if (!isClosed)
          changes.insert(
            text.length,
            `${/[\r\n]/.test(text.slice(text.length - 1, text.length)) ? '' : text.eol}End${text.eol}`,
          );
      },
    }
  );
};

const commentOut: Fixer = ({ document, finding, statement }) => {
  const span = {
    start: finding.start,
    end: finding.cause === 'text-before' ? (statement()?.end ?? finding.end) : document.text.length,
  };
  const commented = (): string =>
    document.text.read(span).replace(/^(?=[ \t]*[^\s\\])/gm, `${commentText(document.dialect, '')} `);
  return { title: 'Make it a comment', apply: (changes) => changes.replace(span, commented()) };
};

export const STRUCTURE_FIXES: Fixers = [
  [['misspelt-heading', 'misspelt-sense', 'misspelt-after-rows', 'misspelt-after-bounds', 'misspelt-in-list'], respell],
  [
    [
      'unknown-sense',
      'unknown-heading',
      'unknown-after-bounds',
      'unknown-after-types',
      'unknown-rows-section',
      'unknown-unlabelled-section',
    ],
    respell,
  ],
  [['heading-blanks', 'heading-tab'], rewriting('Use a single blank', (written) => written.replace(/\s+/g, ' '))],
  [
    ['indented-heading', 'indented-after-types', 'heading-mid-line', 'heading-after-row', 'heading-in-list'],
    giveOwnLine,
  ],
  [
    [
      'bound-on-heading-line',
      'ranges-on-heading-line',
      'list-on-heading-line',
      'name-on-heading-line',
      'name-on-heading-line-after-bounds',
    ],
    giveOwnLine,
  ],
  [
    ['indented-declaration'],
    ({ document: { text }, finding }) =>
      plainFix('Move it to the first column', (changes) => {
        const before = text.slice(text.lineAround(finding.start).start, finding.start);
        changes.replace(
          { start: finding.start - (before.length - before.trimEnd().length), end: finding.start },
          before.trim() ? text.eol : '',
        );
      }),
  ],
  [['sense-colon', 'heading-colon'], removeColon],
  [
    ['no-sense'],
    (context) => [
      insertHeading('Maximize')(context),
      insertHeading('Minimize', ', which reverses the objective')(context),
    ],
  ],
  [['missing-rows-heading'], insertHeading('Subject To')],
  [['missing-bounds-heading'], insertHeading('Bounds')],
  [
    ['no-rows-section'],
    (context) =>
      context.reader.refuses.includes('empty-rows-section') ? undefined : addSection(Section.Rows)(context),
  ],
  [['no-bounds-section'], addSection(Section.Bounds)],
  [['no-end'], addSection(Section.End)],
  [
    [
      'bounds-after-types',
      'bounds-twice',
      'bounds-again',
      'types-twice',
      'types-again',
      'rows-twice',
      'rows-late',
      'sets-early',
    ],
    moveUp,
  ],
  [['section-after-end'], moveEndDown],
  [['text-before', 'text-after-end'], commentOut],
];
