// The matrix from so near that each coefficient is a cell.
import type { VNode } from 'preact';
import type { Area, Coefficient } from '../../../../server/src/inspect/queries';
import { colourOf } from '../colours';
import { brief, inFull } from '../numbers';
import { placed } from './plot';
import type { Cell } from './use-scene';
import { lengthOf } from './viewport';

/** In pixels, of the number in a cell. */
const CHARACTER = 6.4;

export function describeCell({ row, variable, value }: Coefficient): string {
  return `${inFull(value)} ${variable.name} in ${row.name}`;
}

export function Coefficients(props: { cells: Cell[]; area: Area; width: number; active: Cell | undefined }): VNode {
  const { cells, area, width, active } = props;
  const room = (width / lengthOf(area.columns) - 4) / CHARACTER;
  return (
    <>
      {cells.map((cell) => {
        const [row, column] = cell.at;
        return (
          <div
            key={cell.at.join()}
            class="cell"
            aria-label={describeCell(cell)}
            aria-current={cell === active}
            style={{
              ...placed('rows', [row, row + 1], area.rows),
              ...placed('columns', [column, column + 1], area.columns),
              backgroundColor: colourOf(cell.value),
            }}
          >
            {[4, 3, 2].map((digits) => brief(cell.value, digits)).find(({ length }) => length <= room)}
          </div>
        );
      })}
    </>
  );
}
