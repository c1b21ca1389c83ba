// Numbers as the page shows them.
import type { MagnitudeRange } from '../../../server/src/analysis/statistics';
import { formatNumber } from '../../../server/src/text/wording';

const COMPACT = new Intl.NumberFormat('en', { notation: 'compact' });

/** With an exponent wherever zeros would have to be counted. */
export function brief(value: number, digits = 3): string {
  const magnitude = Math.abs(value);
  if (!magnitude || (magnitude >= 1e-3 && magnitude < 1e6))
    return formatNumber(value, Math.max(digits, Math.floor(Math.log10(magnitude)) + 1));
  return Number(value.toPrecision(digits)).toExponential().replace('e+', 'e');
}

/** With the fewest digits that tell it from any other number. */
export function inFull(value: number): string {
  return brief(value, 17);
}

export function rangeText(range: MagnitudeRange | undefined): string {
  return [...new Set(range?.map((magnitude) => brief(magnitude)))].join(' – ');
}

/** `263K`. */
export function compact(amount: number): string {
  return COMPACT.format(amount);
}

export function powerText(power: number): string {
  return power ? `1e${power}` : '1';
}

export function percent(share: number): string {
  return `${100 * share}%`;
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(value, most));
}
