import type { VNode } from 'preact';

/** Of a name without brackets, the characters that are kept in view at its end. */
const ENDING = 8;
/** A shorter stem has nothing to spare. */
const LEAST_STEM = 8;

/** Siblings differ in their indices. So where a name does not fit, its stem gives way first. */
export function Name({ text }: { text: string }): VNode {
  const bracket = text.search(/[([{]/);
  const cut = bracket < 0 ? text.length - ENDING : bracket;
  // A family's shape is read from its start, and a pair of surrogates must stay whole.
  const isSplit = cut >= LEAST_STEM && !/[\s\ud800-\udfff]/.test(text);
  return (
    <span class="shortened">
      {isSplit && <span class="stem">{text.slice(0, cut)}</span>}
      <span>{isSplit ? text.slice(cut) : text}</span>
    </span>
  );
}
