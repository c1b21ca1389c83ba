import type { VNode } from 'preact';
import type { Selection } from './history';
import { Icon, KIND_ICONS, LineLink, SubjectLink } from './parts';
import { useQuery } from './use-query';

/** One line on what is selected, or under the editor's cursor. */
export function SelectionBar({ selection: { subject, term } }: { selection: Selection }): VNode {
  const detail = useQuery('detail', { subject });
  const ofTerm = useQuery('termRange', term && { subject, term });
  const range = ofTerm?.answer ?? detail?.answer?.range;
  const isBusy = !detail?.isCurrent || (term !== undefined && !ofTerm?.isCurrent);
  return (
    <footer aria-label="Selection" aria-busy={isBusy}>
      <Icon name={KIND_ICONS[subject.kind]} />
      <SubjectLink subject={(detail?.isCurrent && detail.answer?.subject) || subject} term={term} />
      <code title={detail?.answer?.algebra}>
        {detail && (detail.answer ? detail.answer.algebra : 'is no longer in the model')}
      </code>
      {range && <LineLink range={range} />}
    </footer>
  );
}
