import type { Sum } from '../model/algebra';

/** Splits a number into two halves whose products are exact. */
const SPLITTER = 2 ** 27 + 1;

/** A running sum that keeps what rounding would lose (by Neumaier's and Dekker's methods), and the size of its parts. */
export class Total {
  /** The sum of the parts' magnitudes. Rounding in the data makes the value uncertain in proportion to it. */
  size = 0;
  private rough = 0;
  private lost = 0;

  static of({ variables, coefficients, quadratic }: Sum, values: ArrayLike<number>): Total {
    const total = new Total();
    for (let k = 0; k < variables.length; k++) total.addProduct(coefficients[k], values[variables[k]]);
    for (const [i, j, coefficient] of quadratic ?? []) {
      const { rough, lost } = new Total().addProduct(coefficient, values[i]);
      total.addProduct(rough, values[j]).add(lost * values[j]);
    }
    return total;
  }

  get value(): number {
    return this.rough + this.lost;
  }

  add(part: number): this {
    const sum = this.rough + part;
    this.lost += Math.abs(this.rough) >= Math.abs(part) ? this.rough - sum + part : part - sum + this.rough;
    this.rough = sum;
    this.size += Math.abs(part);
    return this;
  }

  addProduct(a: number, b: number): this {
    const product = a * b;
    const highA = SPLITTER * a - (SPLITTER * a - a);
    const highB = SPLITTER * b - (SPLITTER * b - b);
    const error = highA * highB - product + highA * (b - highB) + (a - highA) * highB + (a - highA) * (b - highB);
    if (Number.isFinite(error)) this.lost += error;
    return this.add(product);
  }
}
