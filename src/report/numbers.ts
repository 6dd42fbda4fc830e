// Numbers as they are printed: with a true minus sign.
import { formatNumber } from '../results/units';

export const withMinus = (text: string): string => text.replace(/^-/, '−');

/** To four figures of `scale`. */
export const figure = (value: number, scale = Math.abs(value)): string => withMinus(formatNumber(value, scale));

/** With no trailing zeros. */
export const plain = (value: number, decimals = 3): string => withMinus(String(Number(value.toFixed(decimals))));

/** Rounded up, so that a failure never reads as 1.00. */
export const utilisationText = (value: number): string =>
  Number.isFinite(value) ? (Math.max(Math.ceil(100 * value - 1e-6), 0) / 100).toFixed(2) : '∞';
