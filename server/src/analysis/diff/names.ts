// Names of two pools, compared and hashed where they lie.
import type { Names } from '../../text/names';

export function isSameName(first: Names, a: number, second: Names, b: number): boolean {
  const start = first.bounds[a];
  let at = first.bounds[a + 1];
  let other = second.bounds[b + 1];
  if (at - start !== other - second.bounds[b]) return false;
  while (at > start) if (first.units[--at] !== second.units[--other]) return false;
  return true;
}

export function hashName(hash: number, { units, bounds }: Names, name: number): number {
  for (let at = bounds[name]; at < bounds[name + 1]; at++) hash = mix(hash, units[at]);
  return hash;
}

export function hashText(hash: number, text: string): number {
  for (let at = 0; at < text.length; at++) hash = mix(hash, text.charCodeAt(at));
  return hash;
}

function mix(hash: number, unit: number): number {
  hash = Math.imul(hash ^ unit, 0x5bd1e995);
  return hash ^ (hash >>> 15);
}
