import type { FromInspector, ToInspector } from './messages';

export interface InspectorWorker {
  post: (message: ToInspector) => void;
  /** Frees all that it holds, at any moment. Nothing is heard of it afterwards. */
  terminate: () => void;
}

/** `onError` is told, at most once, that the worker has died. */
export type InspectorLauncher = (
  onMessage: (message: FromInspector) => void,
  onError: (reason: string) => void,
) => InspectorWorker;
