import { UserError } from '../user-error.js';

/** From the low line to the high line. */
export interface Amount {
  readonly low: number;
  readonly high: number;
}

const DECIMALS = 6;

/** `where` says which flag or cell the problem is in. */
export function badAmount(where: string, problem: string): UserError {
  return new UserError('bad-amount', `${where}: ${problem}`);
}

export function quote(text: string): string {
  return `"${text.length > 40 ? `${text.slice(0, 39)}…` : text}"`;
}

/** A decimal in millionths, so that 9 - 0.016 is exactly 8.984. Spreadsheets write small ones as 5E-05. */
export function readDecimal(text: string, where: string): bigint {
  const [, whole = '', fraction = '', exponent = '0'] =
    /^\+?(\d{0,30})(?:\.(\d{0,30}))?(?:e([-+]?\d\d?))?$/i.exec(text) ?? [];
  if (whole + fraction === '') {
    throw badAmount(
      where,
      `${quote(text)} is ${/^[-−][\d.]/.test(text) ? 'negative' : 'not a number such as 200 or 0.15'}`,
    );
  }
  const shift = DECIMALS - fraction.length + Number(exponent);
  const digits = BigInt(whole + fraction);
  if (shift >= 0) return digits * 10n ** BigInt(shift);
  const divisor = 10n ** BigInt(-shift);
  const rounded = (digits + divisor / 2n) / divisor;
  // A spreadsheet's 0.30000000000000004 is float noise, and a true seventh decimal is not.
  const noise = digits - rounded * divisor;
  if ((noise < 0n ? -noise : noise) * 10n ** 14n > digits)
    throw badAmount(where, `${quote(text)} has more than six decimals`);
  return rounded;
}

function decimalText(millionths: bigint): string {
  const digits = `${millionths}`.padStart(DECIMALS + 1, '0');
  return `${digits.slice(0, -DECIMALS)}.${digits.slice(-DECIMALS)}`.replace(/\.?0*$/, '');
}

function toNumber(millionths: bigint, where: string): number {
  const text = decimalText(millionths);
  if (`${Number(text)}` !== text) throw badAmount(where, `${text} has too many digits to be exact`);
  return Number(text);
}

export function between(low: bigint, high: bigint, where: string): Amount {
  if (low > high)
    throw badAmount(where, `the low, ${decimalText(low)}, is above the high, ${decimalText(high)}`);
  return { low: toNumber(low, where), high: toNumber(high, where) };
}

export function around(size: bigint, tolerance: bigint, where: string): Amount {
  if (tolerance > size)
    throw badAmount(
      where,
      `the tolerance, ${decimalText(tolerance)}, is above the size, ${decimalText(size)}`,
    );
  return between(size - tolerance, size + tolerance, where);
}

/** `200-210`, `9±0.016`, `9+-0.016` or `0.15`. */
export function readAmount(text: string, where: string, decimal = readDecimal): Amount {
  const mark = /±|\+\/?-|(?<=[^e])\p{Dash}/iu.exec(text.trim());
  const [left, right] = mark
    ? [mark.input.slice(0, mark.index), mark.input.slice(mark.index + mark[0].length)]
    : [text, text];
  if (!left.trim() || !right.trim())
    throw badAmount(where, `${quote(text)} is not an amount such as 200-210, 9±0.016 or 0.15`);
  const [a, b] = [decimal(left.trim(), where), decimal(right.trim(), where)];
  return mark && /[±+]/.test(mark[0]) ? around(a, b, where) : between(a, b, where);
}

export function amountText({ low, high }: Amount): string {
  return low === high ? `${low}` : `${low}-${high}`;
}
