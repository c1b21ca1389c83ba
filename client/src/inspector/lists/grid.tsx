// A table of any length, of which only the rows in view exist.
import type { ComponentChildren, VNode } from 'preact';
import { useId, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { clamp } from '../numbers';
import { Icon } from '../parts';
import { useSize } from '../use-size';
import type { Pager } from './pager';
import { ROW_HEIGHT, Scroll } from './scroll';

export interface Column<T> {
  title: string;
  /** A track of a CSS grid. */
  width: string;
  cell: (item: T) => ComponentChildren;
  /** In place of its title. */
  header?: ComponentChildren;
  isNumber?: boolean;
  /** In pixels. A narrower table leaves it out. */
  needs?: number;
  onSort?: () => void;
  order?: 'ascending' | 'descending';
}

interface Props<T> {
  label: string;
  pager: Pager<T>;
  columns: Column<T>[];
  /** The row that the keys are on. It is brought into view whenever this object is a new one. */
  active: { index: number };
  onActive: (index: number, event: KeyboardEvent | MouseEvent) => void;
  onOpen: (item: T) => void;
  /** For Ctrl+Enter. */
  onReveal?: (item: T) => void;
  /** For the space bar. */
  onToggle?: (item: T) => void;
  /** Whether the keys start here when its tab is shown. */
  leads?: boolean;
  /** In characters, where the rows scroll sideways. */
  breadth?: number;
  hasHeader?: boolean;
  empty?: ComponentChildren;
}

export function Grid<T>(props: Props<T>): VNode {
  const { label, pager, active, onActive, onOpen, leads, breadth, hasHeader = true, empty } = props;
  const id = useId();
  const element = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(element);
  const total = pager.total ?? 0;
  const scroll = new Scroll(total, height - (hasHeader ? ROW_HEIGHT : 0));
  const [wantedOffset, setOffset] = useState(0);
  const offset = scroll.within(wantedOffset);
  const [from, to] = scroll.rowsAt(offset);
  const columns = props.columns.filter(({ needs = 0, order }) => order !== undefined || width >= needs);
  const gridTemplateColumns = columns.map((column) => column.width).join(' ');

  /** Where the element was last put, or seen. A scaled scroll bar is too coarse to read the offset back from. */
  const scrollTop = useRef(0);
  const shown = useRef<object | undefined>(undefined);
  useLayoutEffect(() => {
    if (element.current && scroll.offsetAt(element.current.scrollTop) !== offset) {
      element.current.scrollTop = scroll.scrollTopAt(offset);
      scrollTop.current = element.current.scrollTop;
    }
  }, [offset, scroll.travel]);
  useLayoutEffect(() => {
    if (shown.current !== active && pager.isCurrent && height) {
      shown.current = active;
      setOffset(scroll.showing(Math.max(active.index, 0), offset));
    }
    pager.want(from, to - 1);
  });

  const onScroll = (): void => {
    const now = element.current?.scrollTop ?? 0;
    if (now !== scrollTop.current) setOffset(scroll.offsetAt(now));
    scrollTop.current = now;
  };
  const onWheel = (event: WheelEvent): void => {
    if (!scroll.isScaled || Math.abs(event.deltaX) > Math.abs(event.deltaY)) return;
    event.preventDefault();
    setOffset((before) => scroll.within(scroll.within(before) + event.deltaY * (event.deltaMode ? ROW_HEIGHT : 1)));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const { key, ctrlKey, metaKey, altKey } = event;
    if (altKey || (event.target as Element).closest('[role=columnheader]')) return;
    const { rowsPerView } = scroll;
    const step = { ArrowUp: -1, ArrowDown: 1, PageUp: -rowsPerView, PageDown: rowsPerView, Home: -total, End: total }[
      key
    ];
    const item = pager.isCurrent ? pager.at(Math.max(active.index, 0)) : undefined;
    if (step && total) onActive(clamp(active.index + step, 0, total - 1), event);
    else if (key === 'Enter' && item) (ctrlKey || metaKey ? props.onReveal : onOpen)?.(item);
    else if (key === ' ' && item) props.onToggle?.(item);
    else return;
    event.preventDefault();
    event.stopPropagation();
  };

  // A link that kept the focus would lose it when its row goes.
  const onFocusIn = ({ target }: FocusEvent): void => {
    if ((target as Element).closest('[role=rowgroup]')) element.current?.focus({ preventScroll: true });
  };

  const rowAt = (index: number): VNode => {
    const item = pager.at(index);
    return (
      <div
        key={index}
        id={`${id}-${index}`}
        role="row"
        aria-rowindex={index + (hasHeader ? 2 : 1)}
        aria-selected={index === active.index}
        style={{ gridTemplateColumns }}
        onClick={(event) => onActive(index, event)}
        onDblClick={() => item && onOpen(item)}
      >
        {columns.map(({ cell, isNumber }, i) => (
          <div key={i} role="gridcell" class={isNumber ? 'number' : undefined}>
            {item && cell(item)}
          </div>
        ))}
      </div>
    );
  };
  return (
    <div
      ref={element}
      class="grid"
      role="grid"
      aria-label={label}
      aria-rowcount={total + (hasHeader ? 1 : 0)}
      aria-busy={!pager.isCurrent}
      aria-activedescendant={active.index >= from && active.index < to ? `${id}-${active.index}` : undefined}
      tabIndex={0}
      data-leads={leads || undefined}
      {...{ onScroll, onWheel, onKeyDown, onFocusIn }}
    >
      <div role="presentation" style={{ height: `${height + scroll.travel}px`, minWidth: `${breadth ?? 0}ch` }}>
        <div class="view" role="presentation" style={{ height: `${height}px` }}>
          {hasHeader && (
            <div role="row" class="header" style={{ gridTemplateColumns }}>
              {columns.map((column, i) => (
                <Header key={i} {...column} />
              ))}
            </div>
          )}
          <div role="rowgroup" style={{ transform: `translateY(${from * ROW_HEIGHT - offset}px)` }}>
            {Array.from({ length: Math.max(0, to - from) }, (_, i) => rowAt(from + i))}
          </div>
          {pager.total === 0 && <p class="empty quiet">{empty}</p>}
        </div>
      </div>
    </div>
  );
}

function Header({ title, header = title, isNumber, onSort, order }: Omit<Column<unknown>, 'cell'>): VNode {
  return (
    <div role="columnheader" class={isNumber ? 'number' : undefined} aria-sort={order}>
      {onSort ? (
        <button title={`Sort by ${title === '#' ? 'place in the file' : title.toLowerCase()}`} onClick={onSort}>
          {title}
          {order && <Icon name={order === 'ascending' ? 'chevron-up' : 'chevron-down'} />}
        </button>
      ) : (
        header
      )}
    </div>
  );
}
