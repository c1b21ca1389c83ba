import type { Area, Detail, Overview, Subject } from '../../../../server/src/inspect/queries';
import { ask } from '../host';
import { frameOf, NEAREST, type Stretch, type Viewport } from './viewport';

/** Near enough to read a row's or a variable's coefficient: that of `term`, or else the one furthest from 1. */
export async function viewportAround(overview: Overview, detail: Detail, term: Subject | undefined): Promise<Viewport> {
  const other = term && term.kind !== 'objective' ? await ask('detail', { subject: term }) : null;
  const [row, variable] = detail.subject.kind === 'row' ? [detail, other] : [other, detail];
  const whole = frameOf(overview, { zoom: 1 });
  const lineOf = (each: Detail | null, all: Stretch): Stretch =>
    each?.position === undefined ? all : [each.position, each.position + 1];
  const area: Area = { rows: lineOf(row, whole.rows), columns: lineOf(variable, whole.columns) };
  const at = (await ask('probe', area)).extreme?.at ?? [area.rows[0], area.columns[0]];
  return { zoom: NEAREST, centre: [at[0] + 0.5, at[1] + 0.5] };
}
