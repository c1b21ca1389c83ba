import { Section } from '../dialects/headings';
import { Item } from '../syntax/items';
import type { LpDocument } from './document';
import { headingsOf, nextPlace, partAt, statementSpan, statementStart, type Heading } from './statements';

export function objectiveHeading(document: LpDocument): Heading | undefined {
  return headingsOf(document).find(({ section }) => section === Section.Objective);
}

/**
 * Terms beyond this offset belong to a later objective. The parser does not mark them, or a colon typed into a long
 * objective would have it all parsed again.
 */
export function firstObjectiveEnd(document: LpDocument): number {
  const { tree } = document;
  const heading = objectiveHeading(document);
  let place = heading && nextPlace(tree, heading);
  while (place && partAt(place).kind === Item.Mark) place = nextPlace(tree, place);
  return place ? statementSpan(tree, statementStart(tree, place)).end : Infinity;
}
