import type { Section } from '../dialects/headings';
import type { Place } from '../document/statements';

export function sectionOf({ block, index }: Place): Section {
  return block.items.section(index);
}
