// `max f` becomes `min -f`.
import { Section } from '../../dialects/headings';
import { languageOf } from '../../dialects/languages';
import { firstObjectiveEnd } from '../../document/objective';
import { headingsOf, nextPlace, partAt, sectionOf, type Heading, type Place } from '../../document/statements';
import { takesConstant } from '../../dialects/writing';
import { Flag, Item } from '../../syntax/items';
import { perRevision } from './memory';
import { toggleObjectiveNote } from './notes';
import type { Reformulation } from './reformulation';

export const FLIP_OBJECTIVE: Reformulation = {
  summary: 'Reverse the sense and the signs of an objective whose coefficients are all negative',
  find(document, statement) {
    const { tree, text, dialect } = document;
    const heading = statement.section === Section.Objective ? soleHeading(document) : undefined;
    if (!heading) return undefined;
    const terms: Place[] = [];
    const end = firstObjectiveEnd(document);
    let negatives = 0;
    let positives = 0;
    for (
      let place = nextPlace(tree, heading);
      place && sectionOf(place) === Section.Objective;
      place = nextPlace(tree, place)
    ) {
      const { kind, value, end: termEnd } = partAt(place);
      if (kind === Item.Opaque || termEnd > end) return undefined;
      if (value === 0 || (kind !== Item.Term && kind !== Item.Factor && kind !== Item.Constant)) continue;
      terms.push(place);
      if (kind !== Item.Constant && value < 0) negatives++;
      else if (kind !== Item.Constant) positives++;
    }
    if (!terms.length) return undefined;
    const isMaximised = (heading.flags & Flag.Maximise) !== 0;
    return {
      title: `${isMaximised ? 'Minimise' : 'Maximise'} the negative of the objective, which negates the optimal value`,
      isSuggested: negatives > 0 && positives === 0,
      apply(rewrite) {
        toggleObjectiveNote(
          rewrite,
          heading,
          'The objective is negated: its value has the opposite sign to the original.',
        );
        const stem = isMaximised ? 'min' : 'max';
        const { senses, hasHeadings } = languageOf(dialect);
        if (heading.flags & Flag.Implied)
          rewrite.insert(heading.start, senses.minimise + (hasHeadings ? rewrite.newLine : ' '));
        else rewrite.replace({ start: heading.start, end: heading.start + 3 }, inCaseOf(text.read(heading), stem));
        for (const term of terms) {
          const part = partAt(term);
          const isMisread = part.kind === Item.Constant && !takesConstant(dialect, -part.value);
          if (isMisread) rewrite.replace(part, rewrite.objectiveConstant(-part.value));
          else rewrite.negate(term);
        }
        return true;
      },
    };
  },
};

/** The objective's heading, unless another section holds some of the objective too. */
const soleHeading = perRevision((document): Heading | undefined => {
  const headings = headingsOf(document).filter(
    ({ section }) => section === Section.Objective || section === Section.PwlObjective,
  );
  return headings.length === 1 && headings[0].section === Section.Objective ? headings[0] : undefined;
});

function inCaseOf(model: string, word: string): string {
  return [...word].map((letter, i) => (model[i] === model[i].toUpperCase() ? letter.toUpperCase() : letter)).join('');
}
