// Exact arithmetic on numbers as they are written, for an edit whose result must not depend on rounding.

/** `digits` times ten to the power `exponent`. */
export class Decimal {
  static readonly ZERO = new Decimal(0n, 0);

  private constructor(
    private readonly digits: bigint,
    private readonly exponent: number,
  ) {}

  /** The shortest decimal that reads as `value`, which is finite. */
  static of(value: number): Decimal {
    const [mantissa, power] = value.toExponential().split('e');
    const [whole, fraction = ''] = mantissa.split('.');
    return new Decimal(BigInt(whole + fraction), Number(power) - fraction.length);
  }

  get sign(): number {
    return Math.sign(Number(this.digits));
  }

  plus(other: Decimal): Decimal {
    const exponent = Math.min(this.exponent, other.exponent);
    return new Decimal(this.digitsAt(exponent) + other.digitsAt(exponent), exponent);
  }

  minus(other: Decimal): Decimal {
    return this.plus(new Decimal(-other.digits, other.exponent));
  }

  times(factor: number): Decimal {
    const other = Decimal.of(factor);
    return new Decimal(this.digits * other.digits, this.exponent + other.exponent);
  }

  /** The least decimal of that many significant digits that is no smaller. It is positive. */
  roundedUp(significant: number): Decimal {
    const dropped = Math.max(0, String(this.digits).length - significant);
    const unit = 10n ** BigInt(dropped);
    return new Decimal((this.digits + unit - 1n) / unit, this.exponent + dropped);
  }

  /** Nothing, if no number is written just so. */
  toNumber(): number | undefined {
    const value = Number(`${this.digits}e${this.exponent}`);
    return Number.isFinite(value) && Decimal.of(value).minus(this).sign === 0 ? value : undefined;
  }

  private digitsAt(exponent: number): bigint {
    return this.digits * 10n ** BigInt(this.exponent - exponent);
  }
}
