/** Characters that come with text pasted from a paper or a spreadsheet: their names, and what they stand for. */
export const PASTED: ReadonlyMap<string, { name: string; ascii: string }> = new Map(
  [
    ['≤⩽≦', 'less-than-or-equal sign', '<='],
    ['≥⩾≧', 'greater-than-or-equal sign', '>='],
    ['＝', 'full-width equals sign', '='],
    ['−', 'minus sign', '-'],
    ['‐‑‒–—', 'dash', '-'],
    ['＋', 'full-width plus sign', '+'],
    ['：', 'full-width colon', ':'],
    ['∞', 'infinity sign', 'inf'],
    ['×·⋅∗', 'multiplication sign', '*'],
    ['→⇒', 'arrow', '->'],
    ['\u00a0\u202f\u2007', 'no-break space', ' '],
    ['\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2008\u2009\u200a\u205f\u3000', 'typographic space', ' '],
    ['\u200b\u2060\ufeff\u00ad', 'zero-width character', ' '],
    ['\u0085\u2028\u2029', 'line separator', ' '],
  ].flatMap(([characters, name, ascii]) => [...characters].map((character) => [character, { name, ascii }] as const)),
);

export const PASTED_PATTERN = new RegExp(`[${[...PASTED.keys()].join('')}]`);

const ASCII_BY_CODE = new Map([...PASTED].map(([character, { ascii }]) => [character.charCodeAt(0), ascii]));

export function pastedAscii(code: number): string | undefined {
  return ASCII_BY_CODE.get(code);
}
