import { generateGrid } from '../../bench/grid';

/**
 * An anonymous grid with six kinds of row for each node and hour, each of its own shape, and one more row. The limits
 * on wind are left out, as they have the shape of those on water.
 */
export function gridOfSixKinds(nodes: number, hours: number) {
  const isOnWind = (piece: string) => Math.floor(Number(/^c(\d+):/.exec(piece)?.[1]) / (nodes * hours)) === 1;
  return [...generateGrid(nodes, 'anonymous', hours)].filter((piece) => !isOnWind(piece)).join('');
}
