// A magnitude's strength is 16 bits that grow with its distance from 1, so the greatest of many is the one to show.
import { SHADE_OF_ONE, SHADES_PER_DECADE } from './queries';

/** From the top: its distance in shades plus one, the fraction of a shade, and whether it is above 1. */
enum Strength {
  Above = 1,
  Fractions = 128,
  ShadeShift = 8,
  MostShades = 127,
}

export function strengthOf(magnitude: number): number {
  const distance = Math.min(SHADES_PER_DECADE * Math.abs(Math.log10(magnitude)), Strength.MostShades);
  return 2 * Math.floor((distance + 1.5) * Strength.Fractions) + (magnitude > 1 ? Strength.Above : 0);
}

/** A strength of 0 is an empty cell. */
export function shadeOf(strength: number): number {
  if (!strength) return 0;
  const distance = (strength >> Strength.ShadeShift) - 1;
  return strength & Strength.Above ? SHADE_OF_ONE + distance : SHADE_OF_ONE - distance;
}
