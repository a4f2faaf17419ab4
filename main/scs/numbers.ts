// Typed numbers, `[^"int32:42"]`, and their decimal text.
import type { NumberFormat } from './facts.ts';

const TYPED_NUMBER = /^\^"(u?int(?:8|16|32|64)?|float|double)\s*:\s*(-?\d+(?:\.\d+)?)"$/;
const MAX_FLOAT_DIGITS = 9;
const MAX_INTEGER_DIGITS = 20;

/** The format and the digits of a link's body, if it is a typed number. */
export function readTypedNumber(body: string): { format: NumberFormat; digits: string } | undefined {
  const match = body.startsWith('^') ? TYPED_NUMBER.exec(body) : null;
  if (!match) return undefined;
  const format = match[1].endsWith('int') ? `${match[1]}32` : match[1];
  return { format: format as NumberFormat, digits: match[2] };
}

/** The shortest decimal text of a number in a format, or nothing if it is out of that format's range. */
export function numberText(format: NumberFormat, digits: string): string | undefined {
  if (format !== 'float' && format !== 'double') return integerText(format, digits);
  const value = format === 'float' ? shortestFloat(Number(digits)) : Number(digits);
  return Number.isFinite(value) ? withoutExponent(value) : undefined;
}

/** Whether a content is exactly what a build would store for that number. */
export function isStoredNumber(format: NumberFormat, text: string): boolean {
  return /^-?\d+(\.\d+)?$/.test(text) && numberText(format, text) === text;
}

function integerText(format: NumberFormat, digits: string): string | undefined {
  const signed = format[0] === 'i';
  const bits = Number(format.slice(signed ? 3 : 4));
  const approximate = Math.trunc(Number(digits));
  if (Math.abs(approximate) > 10 ** MAX_INTEGER_DIGITS) return undefined;
  const value =
    Number.isSafeInteger(approximate) && !digits.includes('.') ? approximate : BigInt(digits.split('.')[0]);
  const limit = 2 ** (signed ? bits - 1 : bits);
  return value < limit && value >= (signed ? -limit : 0) ? String(value) : undefined;
}

/** The number with the fewest digits that is the same 32-bit float. */
function shortestFloat(value: number): number {
  const float = Math.fround(value);
  for (let precision = 1; precision < MAX_FLOAT_DIGITS; precision++) {
    const rounded = Number(float.toPrecision(precision));
    if (Math.fround(rounded) === float) return rounded;
  }
  return Number(float.toPrecision(MAX_FLOAT_DIGITS));
}

/** SCs has no exponents. */
function withoutExponent(value: number): string {
  const match = /^(-?)(\d)\.?(\d*)e([+-]\d+)$/.exec(String(value));
  if (!match) return String(value);
  const [, sign, first, rest] = match;
  const exponent = Number(match[4]);
  return (
    sign +
    (exponent > 0 ? first + rest.padEnd(exponent, '0') : `0.${'0'.repeat(-exponent - 1)}${first}${rest}`)
  );
}
