// Checks on the headings of a CPLEX-style file: their spelling, place and order, and which are missing.
import { rulingOn } from '../dialects';
import type { Construct } from '../dialects/constructs';
import type { Dialect } from '../dialects/dialect';
import { headingKey, HEADINGS, isRowSection, isSetSection, isTypeSection, Section } from '../dialects/headings';
import type { LpDocument } from '../document/document';
import {
  headingsOf,
  nextPlace,
  partAt,
  previousPlace,
  type Heading,
  type Part,
  type Place,
} from '../document/statements';
import { Status } from '../document/variables';
import { Flag, Item, usesVariable } from '../syntax/items';
import { Gap } from '../syntax/lexer';
import type { Span } from '../text/span';
import { quote } from '../text/wording';
import type { Reporter } from './reporter';
import { firstLine } from './undeclared';

const LONGEST_SAMPLE = 4096;
const RIVALS = new Map([
  [Section.Integer, Section.Binary],
  [Section.Binary, Section.Integer],
]);

export function checkStructure(reporter: Reporter): void {
  const { document } = reporter;
  const headings = headingsOf(document);
  if (!headings.length) {
    if (document.tree.isEmpty) reporter.judge('empty-file', firstLine(document));
    return;
  }
  const seen = new Set<Section>();
  headings.forEach((heading, i) => {
    const previous = i ? headings[i - 1].section : Section.Start;
    if (!(heading.flags & Flag.Implied)) {
      checkSpelling(heading, previous, reporter);
      checkPlace(heading, previous, headings.at(i + 1), reporter);
      checkOrder(heading, previous, seen, reporter);
      if (isTypeSection(previous)) checkNamesake(heading, reporter);
    }
    checkContent(heading, reporter);
    if (previous === Section.Objective && !(headings[i - 1].flags & Flag.Maximise))
      checkLastConstant(heading, reporter);
    seen.add(heading.section);
  });
  checkPresence(headings, seen, reporter);
}

/** The first item after the heading, unless its section is empty. */
function contentOf({ tree }: LpDocument, heading: Place): (Part & Place) | undefined {
  let place = nextPlace(tree, heading);
  while (place && partAt(place).kind === Item.Mark) place = nextPlace(tree, place);
  return place && partAt(place).kind !== Item.Heading ? { ...partAt(place), ...place } : undefined;
}

function checkSpelling(heading: Heading, previous: Section, reporter: Reporter): void {
  const { document } = reporter;
  const { section } = heading;
  const written = document.text.read(heading);
  const content = contentOf(document, heading);
  if (heading.flags & Flag.Misspelt) {
    const afterRows = section === Section.Bounds && isRowSection(previous) ? 'misspelt-after-rows' : 'misspelt-heading';
    reporter.judge(
      section === Section.Objective
        ? 'misspelt-sense'
        : previous === Section.Bounds
          ? 'misspelt-after-bounds'
          : afterRows,
      heading,
    );
  } else if (section === Section.Sets) reporter.judge(content ? 'sos-section' : 'empty-sos-section', heading);
  else if (isSetSection(section)) reporter.judge('sos-order-section', heading);
  else {
    const key = headingKey(written);
    const unknown = unknownHeading(section, previous, content?.kind === Item.Label);
    // With nothing under it, a heading that is taken for a name does no harm.
    const isHarmless = (reader: Dialect): boolean =>
      reader.headings.includes(key) ||
      (!content &&
        isTypeSection(section) &&
        unknown !== 'unknown-heading' &&
        rulingOn(reader, unknown, key).verdict === 'misreads');
    reporter.judge((reader) => (isHarmless(reader) ? undefined : unknown), heading);
    if (/\s\s/.test(written)) reporter.judge('heading-blanks', heading);
    else if (written.includes('\t')) reporter.judge('heading-tab', heading);
  }
}

/** To a reader that does not know it, a heading is a name; what comes of that depends on where it stands. */
function unknownHeading(section: Section, previous: Section, startsWithLabel: boolean): Construct {
  if (section === Section.Objective) return 'unknown-sense';
  if (section === Section.Lazy || section === Section.Cuts)
    return startsWithLabel ? 'unknown-rows-section' : 'unknown-unlabelled-section';
  if (section === Section.Functions)
    return isTypeSection(previous) ? 'unknown-functions-after-types' : 'unknown-functions';
  if (section >= Section.Pwl) return 'unknown-section';
  if (isTypeSection(previous)) return 'unknown-after-types';
  return previous === Section.Bounds ? 'unknown-after-bounds' : 'unknown-heading';
}

function checkPlace(heading: Heading, previous: Section, next: Heading | undefined, reporter: Reporter): void {
  const { section } = heading;
  const gap: Gap = heading.value;
  if (gap === Gap.Indented)
    reporter.judge(isTypeSection(previous) ? 'indented-after-types' : 'indented-heading', heading);
  if (gap < Gap.Indented) {
    reporter.judge(
      isTypeSection(previous)
        ? 'heading-in-list'
        : previous === Section.Objective
          ? 'heading-mid-line'
          : 'heading-after-row',
      heading,
    );
  }
  if (!(heading.flags & Flag.Followed) || !contentOf(reporter.document, heading)) return;
  // Straight after the rows, a reader may take the heading and what follows for more rows.
  const rest = isRowSection(previous) ? sectionText(reporter.document, heading, next) : '';
  if (section === Section.Bounds) {
    const passesForRows = !/^\s*[-+\d.]|\bfree\b[^]*\S|inf/im.test(rest);
    reporter.judge(passesForRows ? 'bound-on-heading-line' : 'ranges-on-heading-line', heading);
  } else if (isSetSection(section) || (isTypeSection(section) && rest.trim().includes('\n')))
    reporter.judge('list-on-heading-line', heading);
  else if (isTypeSection(section))
    reporter.judge(previous === Section.Bounds ? 'name-on-heading-line-after-bounds' : 'name-on-heading-line', heading);
}

/** The start of what stands under a heading, without comments. */
function sectionText(document: LpDocument, heading: Heading, next: Heading | undefined): string {
  const end = Math.min(next?.start ?? Infinity, heading.end + LONGEST_SAMPLE);
  return document.text.slice(heading.end, end).replace(/\\.*/g, '');
}

function checkOrder(heading: Heading, previous: Section, seen: Set<Section>, reporter: Reporter): void {
  const { section } = heading;
  const isRepeat = seen.has(section);
  const key = headingKey(reporter.document.text.read(heading));
  // Of `Semi Integers`, a reader that takes it word by word knows the second.
  if (key.endsWith(' integers') && [...RIVALS.keys()].some((rival) => seen.has(rival)))
    reporter.judge('integer-and-binary', heading);
  let construct: Construct | undefined;
  if (section === Section.Objective) construct = previous === Section.Start ? undefined : 'objective-again';
  else if (isSetSection(previous) && section <= Section.Partial) construct = 'sets-early';
  else if (isRowSection(section) && previous >= Section.Bounds) construct = 'rows-late';
  else if (section === Section.Rows && isRepeat) construct = 'rows-twice';
  else if (section === Section.Bounds && isTypeSection(previous))
    construct = isRepeat ? 'bounds-again' : 'bounds-after-types';
  else if (section === Section.Bounds && isRepeat) construct = 'bounds-twice';
  else if (isTypeSection(section) && isRepeat) construct = previous === section ? 'types-twice' : 'types-again';
  else if (isTypeSection(section) && seen.has(RIVALS.get(section) ?? Section.End)) construct = 'integer-and-binary';
  if (!construct) return;
  const isKnownTo = (reader: Dialect): boolean =>
    reader.headings.includes(key) || (heading.flags & Flag.Misspelt) !== 0;
  reporter.judge((reader) => (isKnownTo(reader) ? construct : undefined), heading);
}

/** In a list of names, a heading that is spelt like a variable was probably meant to be that variable. */
function checkNamesake(heading: Heading, reporter: Reporter): void {
  const { text, tree, index } = reporter.document;
  const name = text.read(heading);
  const variable = tree.variables.find(name);
  if (variable < 0 || !index.uses.first(variable) || index.facts.has(variable, Status.Typed)) return;
  const explain = (): string =>
    `${quote(name)} is a heading here, although a variable has the same name, so it gives that variable no type. Rename the variable.`;
  reporter.report('invalid-name', 'warning', heading, explain, { variable });
}

/** `next` is the heading after an objective that is minimised. */
function checkLastConstant(next: Heading, reporter: Reporter): void {
  const last = previousPlace(reporter.document.tree, next);
  const part = last && partAt(last);
  if (part?.kind === Item.Constant && part.value !== 0) reporter.judge('minimised-constant', part);
}

function checkContent(heading: Heading, reporter: Reporter): void {
  const { document } = reporter;
  const content = contentOf(document, heading);
  if (heading.section === Section.Rows && !content) reporter.judge('empty-rows-section', heading);
  if (heading.section === Section.End && content) {
    const word = /^\S+/.exec(document.text.read(content))?.[0] ?? '';
    if (HEADINGS.has(word.toLowerCase()))
      reporter.judge('section-after-end', { start: content.start, end: content.start + word.length });
    else reporter.judge('text-after-end', content);
  }
  if (heading.section !== Section.Objective) return;
  if (heading.flags & Flag.Implied) {
    const span = firstLine(document);
    const explain = (): string =>
      'No objective keyword precedes the objective, so it is maximised. Write `Maximize` or `Minimize` above it to say so.';
    if (!reporter.judge('no-sense', span))
      reporter.report('implied-sense', 'information', span, explain, { cause: 'no-sense' });
  } else if (!hasVariable(document, content)) reporter.judge(content ? 'empty-objective' : 'bare-sense', heading);
}

function hasVariable({ tree }: LpDocument, from: Place | undefined): boolean {
  for (let place = from; place && partAt(place).kind !== Item.Heading; place = nextPlace(tree, place)) {
    // A mistake has been reported already, and may well stand where the variable should.
    if (usesVariable(partAt(place).kind) || partAt(place).kind === Item.Broken) return true;
  }
  return false;
}

function checkPresence(headings: readonly Heading[], seen: Set<Section>, reporter: Reporter): void {
  const last = lastItem(reporter.document);
  const placeFor = (section: Section): Span =>
    headings.find(
      (heading) => heading.section > section && heading.end > heading.start && !isSetSection(heading.section),
    ) ?? last;
  if (!seen.has(Section.Objective)) reporter.judge('no-objective', headings[0]);
  if (!seen.has(Section.Rows)) reporter.judge('no-rows-section', placeFor(Section.Rows));
  if (!seen.has(Section.Bounds)) reporter.judge('no-bounds-section', placeFor(Section.Bounds));
  if (!seen.has(Section.End)) reporter.judge('no-end', last);
}

function lastItem({ tree }: LpDocument): Span {
  const block = tree.blocks[tree.blocks.length - 1];
  const place = previousPlace(tree, { block, index: block.items.count });
  return place ? partAt(place) : { start: 0, end: 0 };
}
