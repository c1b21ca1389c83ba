// In bytes, after any decompression.

/** For checking, which holds about three times the file. */
export const LARGEST_FILE = 600_000_000;
/** For whatever builds the whole model or rewrites the text, which takes far more memory. */
export const LARGEST_MODEL = 100_000_000;
