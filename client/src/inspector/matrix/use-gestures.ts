// Drags and the wheel on the matrix. Places are shares of its height and width.
import { useRef } from 'preact/hooks';
import type { Point } from './viewport';

interface Handlers {
  /** Gives what to call with the pointer's place as it is dragged. */
  onGrab: (at: Point) => (to: Point) => void;
  onTap: (at: Point) => void;
  onDoubleTap: (at: Point) => void;
  onHover: (at: Point | undefined) => void;
  onZoom: (factor: number, at: Point) => void;
}

/** In pixels. Less is a click. */
const LEAST_DRAG = 4;
/** The pixels of the wheel that double the scale. */
const WHEEL_PER_DOUBLING = 120;

/** The properties for the element that takes them. */
export function useGestures({ onGrab, onTap, onDoubleTap, onHover, onZoom }: Handlers): object {
  const press = useRef<{ x: number; y: number; drag: (to: Point) => void; isDrag: boolean } | undefined>(undefined);
  const placeOf = ({ currentTarget, clientX, clientY }: MouseEvent): Point => {
    const { top, left, height, width } = (currentTarget as Element).getBoundingClientRect();
    return [(clientY - top) / height, (clientX - left) / width];
  };
  return {
    onPointerDown: (event: PointerEvent) => {
      if (event.button) return;
      (event.currentTarget as Element).setPointerCapture(event.pointerId);
      press.current = { x: event.clientX, y: event.clientY, drag: onGrab(placeOf(event)), isDrag: false };
    },
    onPointerMove: (event: PointerEvent) => {
      const pressed = press.current;
      if (!pressed) return onHover(placeOf(event));
      pressed.isDrag ||= Math.hypot(event.clientX - pressed.x, event.clientY - pressed.y) >= LEAST_DRAG;
      if (pressed.isDrag) pressed.drag(placeOf(event));
    },
    onPointerUp: (event: PointerEvent) => {
      if (press.current && !press.current.isDrag) onTap(placeOf(event));
      press.current = undefined;
    },
    onPointerCancel: () => (press.current = undefined),
    onPointerLeave: () => onHover(undefined),
    onDblClick: (event: MouseEvent) => onDoubleTap(placeOf(event)),
    onWheel: (event: WheelEvent) => {
      event.preventDefault();
      onZoom(2 ** ((-event.deltaY * (event.deltaMode ? 40 : 1)) / WHEEL_PER_DOUBLING), placeOf(event));
    },
  };
}
