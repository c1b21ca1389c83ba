/**
 * The characters that scanners look for. The bundler writes an enum's numbers into the code, and makes a variable of a
 * `const`, so the constants of every hot loop are enums.
 */
export enum Char {
  Tab = 9,
  LineFeed = 10,
  Return = 13,
  Blank = 32,
  Plus = 43,
  Minus = 45,
  Point = 46,
  Zero = 48,
  Colon = 58,
  Less = 60,
  Equal = 61,
  Greater = 62,
}
