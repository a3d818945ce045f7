// The checkers' view of the radius: the density as the paper prints it, and its integrals.

/** f(r), for r in [a, 2a]. */
function density(a: number, ddim: number, r: number): number {
  const rate = 8 * ddim;
  // The paper's factor 2^rate goes into the exponent, where a large D cannot overflow it.
  return ((rate * Math.LN2) / a / (1 - 2 ** -rate)) * 2 ** (rate * (1 - r / a));
}

/** The chance that the radius is less than r. The density is its own derivative, up to a factor. */
export function chanceBelow(a: number, ddim: number, r: number): number {
  const [first, at, last] = [a, Math.min(2 * a, Math.max(a, r)), 2 * a].map((x) =>
    density(a, ddim, x),
  );
  return (first - at) / (first - last);
}

/** The integral of the density from a to r by Simpson's rule, which trusts no formula for it. */
export function areaUpTo(a: number, ddim: number, r: number): number {
  const steps = 2 * Math.ceil(64 * (ddim + 1));
  const width = (r - a) / steps;
  let total = density(a, ddim, a) + density(a, ddim, r);
  for (let i = 1; i < steps; i++) total += (i % 2 === 1 ? 4 : 2) * density(a, ddim, a + i * width);
  return (total * width) / 3;
}
