import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { SHADE_OF_ONE, SHADES_PER_DECADE, type Area } from '../../../../server/src/inspect/queries';
import { channelsAt } from '../colours';
import type { Picture } from './cells';
import { placed } from './plot';
import { lengthOf } from './viewport';

const PIXELS = Array.from({ length: 256 }, (_, shade) => [
  ...channelsAt((shade - SHADE_OF_ONE) / SHADES_PER_DECADE),
  255,
]);
/** An earlier picture that would be stretched more than this says nothing of the area. */
const MOST_STRETCH = 16;

/** Until the picture of `area` comes, an earlier one is shown where it lies in it. */
export function PictureView({ picture, area }: { picture: Picture; area: Area }): VNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const { width, height, shades, rows, columns } = picture;
  useLayoutEffect(() => {
    const image = new ImageData(width, height);
    shades.forEach((shade, cell) => shade && image.data.set(PIXELS[shade], 4 * cell));
    canvas.current?.getContext('2d')?.putImageData(image, 0, 0);
  }, [shades]);
  const stretch = Math.max(lengthOf(rows) / lengthOf(area.rows), lengthOf(columns) / lengthOf(area.columns));
  return (
    <canvas
      ref={canvas}
      {...{ width, height }}
      hidden={stretch > MOST_STRETCH}
      style={{ ...placed('rows', rows, area.rows), ...placed('columns', columns, area.columns) }}
    />
  );
}
