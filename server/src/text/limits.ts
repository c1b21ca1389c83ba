// In bytes, after any decompression.

/** For a text that stays on disk. The model keeps its offsets in 32 bits. */
export const LARGEST_FILE = 4_000_000_000;
/** For whatever builds the whole model or rewrites the text, which takes far more memory. */
export const LARGEST_MODEL = 100_000_000;

/** Such as `100 MB` or `1.5 GB`. */
export function formatSize(bytes: number): string {
  return bytes < 1e9 ? `${Math.round(bytes / 1e6)} MB` : `${Math.round(bytes / 1e8) / 10} GB`;
}
