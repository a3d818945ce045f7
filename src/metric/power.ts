/**
 * base^exponent for a base from 0 up, with the same last digit on every version of Node.
 *
 * The operator for powers rounds differently from Node 24 on, unless the result is exact, and one
 * digit can steer a whole run. Products, `Math.exp` and `Math.log` do not differ.
 */
export function power(base: number, exponent: number): number {
  if (!Number.isInteger(exponent)) return Math.exp(exponent * Math.log(base));
  let product = 1;
  for (let rest = Math.abs(exponent), square = base; rest > 0; rest = Math.floor(rest / 2)) {
    if (rest % 2 === 1) product *= square;
    square *= square;
  }
  return exponent < 0 ? 1 / product : product;
}
