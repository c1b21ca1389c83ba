// Small things that every tab uses. Whatever comes from the file goes in as a text node, never as markup.
import type { ComponentChildren, VNode } from 'preact';
import type { Range } from 'vscode-languageserver-textdocument';
import type { MagnitudeRange } from '../../../server/src/analysis/statistics';
import type { Side, Subject } from '../../../server/src/inspect/queries';
import { groupDigits } from '../../../server/src/text/wording';
import { gradientOf } from './colours';
import { useInspector } from './context';
import { WHOLE_LISTING, type Listing, type Selection } from './history';
import { Name } from './name';
import { rangeText } from './numbers';

export const KIND_ICONS: Record<Subject['kind'], string> = {
  row: 'symbol-operator',
  variable: 'symbol-variable',
  objective: 'target',
};

/** With `label`, it is read out. */
export function Icon({ name, label }: { name: string; label?: string }): VNode {
  const classes = `codicon codicon-${name}`;
  return label ? <i class={classes} role="img" aria-label={label} title={label} /> : <i class={classes} aria-hidden />;
}

export function IconButton(props: { icon: string; label: string; isOff?: boolean; onClick: () => void }): VNode {
  const { icon, label, isOff = false, onClick } = props;
  // One that is `disabled` would drop the focus.
  return (
    <button class="icon" title={label} aria-label={label} aria-disabled={isOff} onClick={isOff ? undefined : onClick}>
      <Icon name={icon} />
    </button>
  );
}

interface LinkProps {
  onFollow: () => void;
  children: ComponentChildren;
  title?: string;
  isName?: boolean;
  /** Its list has keys of its own, so Tab passes it by. */
  isInList?: boolean;
}

export function Link({ onFollow, children, title, isName, isInList }: LinkProps): VNode {
  const onClick = (event: MouseEvent): void => {
    event.stopPropagation();
    onFollow();
  };
  return (
    <button class={isName ? 'link name' : 'link'} title={title} tabIndex={isInList ? -1 : 0} onClick={onClick}>
      {children}
    </button>
  );
}

export function SubjectLink({ subject, term, isInList }: Selection & { isInList?: boolean }): VNode {
  const { go } = useInspector();
  const onFollow = (): void => go({ tab: 'details', selection: { subject, term } });
  return (
    <Link isName isInList={isInList} title={subject.name} onFollow={onFollow}>
      <Name text={subject.name} />
    </Link>
  );
}

export function FamilyLink({ side, name, order }: { side: Side; name: string; order?: Partial<Listing> }): VNode {
  const { go } = useInspector();
  const onFollow = (): void => go({ tab: side, [side]: { ...WHOLE_LISTING, ...order, family: name } });
  return (
    <Link isName title={`List the ${side}s of ${name}`} onFollow={onFollow}>
      {name}
    </Link>
  );
}

export function LineLink({ range }: { range: Range }): VNode {
  const { reveal } = useInspector();
  return (
    <Link title="Show in the text" onFollow={() => reveal(range)}>
      line {groupDigits(range.start.line + 1)}
    </Link>
  );
}

/** A message, with what it has between backticks set as code. */
export function Prose({ text }: { text: string }): VNode {
  const parts = text.split(/`([^`]+)`/);
  return (
    <span class="prose">{parts.map((part, i) => (i % 2 ? <code key={i}>{part}</code> : withWholeNumbers(part)))}</span>
  );
}

/** A line would break after the minus of `1e-6`. */
function withWholeNumbers(text: string): ComponentChildren {
  return text.split(/(\de-\d)/).map((part, i) =>
    i % 2 ? (
      <span key={i} class="number">
        {part}
      </span>
    ) : (
      part
    ),
  );
}

export function Magnitudes({ range }: { range: MagnitudeRange | undefined }): VNode | null {
  if (!range) return null;
  return (
    <span class="magnitudes">
      <i class="swatch" style={{ background: gradientOf(range) }} />
      {rangeText(range)}
    </span>
  );
}
