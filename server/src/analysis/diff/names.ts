// Names, hashed where they lie.
import type { Names } from '../../text/names';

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
