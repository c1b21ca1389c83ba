// The lines of an MPS file. The fields start in columns 2, 5, 15, 25 and 40, or further on where one is too long.
import type { Names } from '../../../text/names';
import type { ByteWriter } from '../../bytes';

/** A long comment is broken, at blanks if it has any, since several readers refuse a line of about 1,000 bytes. */
const COMMENT_PIECES = /\S(?:.{0,199}$|.{0,198}\S(?=\s)|.{0,199})/gu;
const GAP = 2;

export class MpsLines {
  private fields = 0;
  private fieldStart = 0;
  /** It is written only if a line comes below it. */
  private heading = '';

  constructor(private readonly out: ByteWriter) {}

  section(heading: string): void {
    this.heading = heading;
  }

  comments(lines: readonly string[]): void {
    for (let i = 0; i < lines.length; i++) {
      this.flushHeading();
      for (const piece of lines[i].match(COMMENT_PIECES) ?? ['']) this.out.line(`* ${piece}`.trimEnd());
    }
  }

  begin(type = ''): this {
    const { out } = this;
    this.flushHeading();
    if (type) {
      out.blanks(1);
      out.text(type);
    }
    out.blanks(type ? 3 - type.length : 4);
    this.fields = 0;
    return this;
  }

  text(text: string): this {
    this.nextField();
    this.out.text(text);
    return this;
  }

  name(names: Names, name: number): this {
    this.nextField();
    this.out.name(names, name);
    return this;
  }

  /** After a last field with `value`, if there is one. */
  end(value?: number): void {
    if (value !== undefined) {
      this.nextField();
      this.out.number(value);
    }
    this.out.line();
  }

  private nextField(): void {
    const { out, fields } = this;
    if (fields) out.blanks(Math.max(0, this.fieldStart + (fields === 3 ? 13 : 8) - out.position) + GAP);
    this.fieldStart = out.position;
    this.fields++;
  }

  private flushHeading(): void {
    if (!this.heading) return;
    this.out.line(this.heading);
    this.heading = '';
  }
}
