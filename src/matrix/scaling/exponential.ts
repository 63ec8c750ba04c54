/**
 * e^x − 1, for x of size up to 700, to about 13 digits and to full precision near 0. `Math.expm1`
 * may differ in its last bit between engines. This uses only operations that IEEE 754 fixes, so a
 * matrix is scaled to the same digits everywhere.
 */
export function expMinusOne(x: number): number {
  let halvings = 0;
  for (; Math.abs(x) > 2 ** -7; halvings++) x /= 2;
  let value = x + x * x * (1 / 2 + x * (1 / 6 + x * (1 / 24 + x * (1 / 120 + x / 720))));
  for (; halvings > 0; halvings--) value *= value + 2;
  return value;
}

/** e^x, in the same way. */
export function exponential(x: number): number {
  return x < -0.5 ? 1 / (1 + expMinusOne(-x)) : 1 + expMinusOne(x);
}
