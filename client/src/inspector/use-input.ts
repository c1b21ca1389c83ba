// Keys, clicks and the focus, as far as they concern the whole page.
import { useEffect, useLayoutEffect } from 'preact/hooks';
import type { Move, Tab } from './history';

export function useShortcuts(tab: Tab, move: (move: Move) => void): void {
  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      const { key, altKey, ctrlKey, metaKey, shiftKey } = event;
      const isTyping = event.target instanceof HTMLInputElement;
      // On a Mac, Alt and an arrow moves by a word.
      if (altKey && (key === 'ArrowLeft' || key === 'ArrowRight') && !(isTyping && /Mac/.test(navigator.userAgent)))
        move({ by: key === 'ArrowLeft' ? -1 : 1 });
      else if (
        (key === '/' && !isTyping && !ctrlKey && !metaKey) ||
        (key === 'f' && (ctrlKey || metaKey) && !shiftKey)
      ) {
        if (tab === 'row' || tab === 'variable') focusIn(tab, 'input');
        else move({ go: { tab: 'row' } });
      } else return;
      // The editor would act on it too.
      event.stopPropagation();
      event.preventDefault();
    };
    document.addEventListener('keydown', onKey);
    return () => document.removeEventListener('keydown', onKey);
  }, [tab]);
}

/** A click on a link puts something else under the pointer, which the rest of a double click must not reach. */
export function useSingleClicks(): void {
  useEffect(() => {
    let hasLed = false;
    const onClick = (event: MouseEvent): void => {
      if (event.detail < 2) hasLed = (event.target as Element).closest('.link, .tile, .labels button') !== null;
      else if (hasLed) event.stopPropagation();
    };
    for (const type of ['click', 'dblclick'] as const) document.addEventListener(type, onClick, true);
  }, []);
}

/** The keys go with the user to another tab, unless they are on the tab bar or outside the page. */
export function useFocusWithin(tab: Tab, hasModel: boolean): void {
  useLayoutEffect(() => {
    if (document.hasFocus() && !document.activeElement?.matches('nav :focus-visible')) focusIn(tab, '[data-leads]');
  }, [tab, hasModel]);
}

/** The last that matches, or else the tab itself. */
function focusIn(tab: Tab, selector: string): void {
  const panel = document.getElementById(`panel-${tab}`);
  const found = [...(panel?.querySelectorAll<HTMLElement>(selector) ?? [])];
  (found.at(-1) ?? panel)?.focus({ preventScroll: true });
}
