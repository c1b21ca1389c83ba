/** Characters. A shorter text is done before compiling matters, and a longer one earns back any amount of it. */
const BRIEF_WORK = { from: 2_000_000, to: 16_000_000 };
/** V8 writes to standard error about a flag that it does not know, so a later one than this is left as it is. */
const NEWEST_KNOWN_ENGINE = 13;

/** Has the engine copy only small functions into their callers, so that it compiles sooner. That saves a tenth. */
export function tuneEngineFor(length: number): void {
  if (length < BRIEF_WORK.from || length > BRIEF_WORK.to || parseInt(process.versions.v8) > NEWEST_KNOWN_ENGINE) return;
  process.getBuiltinModule('node:v8').setFlagsFromString('--max-inlined-bytecode-size=100');
}
