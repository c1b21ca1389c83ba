/** Long work in small steps. Each yields the share that is done; to cancel is not to ask for the next. */
export type Work<T> = Generator<number, T, void>;

export type OnProgress = (share: number) => void;

export function finish<T>(work: Work<T>, onProgress?: OnProgress): T {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
    onProgress?.(step.value);
  }
}
