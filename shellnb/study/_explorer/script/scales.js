/** Ranges, ticks and numbers for axes. */

/** @import { Values } from "./types.js" */

/**
 * The least and the greatest value, made distinct if they are not.
 * @param {Values[]} arrays
 * @returns {[number, number]}
 */
export function extent(arrays) {
  const known = arrays.flat().filter((value) => value !== null);
  if (known.length === 0) return [0, 1];
  const [low, high] = [Math.min(...known), Math.max(...known)];
  const size = Math.max(Math.abs(low), Math.abs(high));
  return high - low > 1e-9 * size ? [low, high] : [low - (size / 2 || 1), high + (size / 2 || 1)];
}

/**
 * Round values, about `count` steps apart, from at or below `low` to at or above `high`.
 * @param {number} low
 * @param {number} high
 * @param {number} count
 */
export function ticks(low, high, count) {
  const rough = (high - low) / count;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => rough <= 1.25 * factor * power) ?? 10);
  // The slack keeps the rounding of packed data from adding a whole step.
  const [first, last] = [Math.floor(low / step + 0.02), Math.ceil(high / step - 0.02)];
  return Array.from({ length: last - first + 1 }, (_, place) =>
    Number(((first + place) * step).toPrecision(12)),
  );
}

/**
 * @param {number} value
 * @param {number} figures
 */
export function numeral(value, figures = 9) {
  const rounded = Number(value.toPrecision(figures));
  const plain = rounded === 0 || (Math.abs(rounded) >= 1e-4 && Math.abs(rounded) < 1e6);
  return (plain ? String(rounded) : rounded.toExponential().replace("+", "")).replaceAll("-", "−");
}
