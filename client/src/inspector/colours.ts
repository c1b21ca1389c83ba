// One scale of colours for magnitudes, the same in every model and theme, so that a colour can be learnt.
import type { MagnitudeRange } from '../../../server/src/analysis/statistics';
import { clamp } from './numbers';

/** The powers of ten beyond which the colour no longer changes. */
export const FURTHEST_POWER = 6;

/**
 * Evenly from the smallest to the largest: violet and blue below 1, yellow and red above. Each is light enough for
 * black text, and dark enough to be seen on white.
 */
const STOPS = [
  [190, 120, 250],
  [118, 138, 255],
  [66, 170, 235],
  [62, 186, 160],
  [206, 192, 66],
  [242, 146, 58],
  [244, 88, 92],
];

export function channelsAt(power: number): number[] {
  const at = clamp((power / FURTHEST_POWER + 1) / 2, 0, 1) * (STOPS.length - 1);
  const below = Math.min(Math.floor(at), STOPS.length - 2);
  return STOPS[below].map((from, channel) => Math.round(from + (STOPS[below + 1][channel] - from) * (at - below)));
}

export function colourAt(power: number): string {
  return `rgb(${channelsAt(power).join(' ')})`;
}

export function colourOf(value: number): string {
  return colourAt(Math.log10(Math.abs(value)));
}

/** From the smallest on the left to the largest on the right. */
export function gradientOf(range: NonNullable<MagnitudeRange>): string {
  const [from, to] = range.map((magnitude) => Math.log10(magnitude));
  const colours = STOPS.map((_, step) => colourAt(from + ((to - from) * step) / (STOPS.length - 1)));
  return `linear-gradient(to right, ${colours.join(', ')})`;
}
