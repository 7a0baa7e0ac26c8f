// What the kernel runs on as plain TypeScript. `platform.as.ts` takes this file's place when the
// kernel is compiled to WebAssembly. The files here that have no such twin are both TypeScript and
// AssemblyScript, so they have no closures, no destructuring and no division of one `int` by another.

export type int = number;
export type double = number;
/**
 * A quantity. Where a double is too short, all amounts are BigInts instead, so an amount may be
 * compared with a number but never added to one.
 */
export type Amount = number;

export type Ints = Int32Array;
export type Doubles = Float64Array;
export type Amounts = Record<int, Amount>;
/** Numbers that are only compared with one another. */
export type Keys = Record<int, number | bigint>;

/** What the kernel asks of its caller during a run. */
export interface Host {
  readonly amounts: (length: int) => Amounts;
  readonly toAmount: (whole: int) => Amount;
  readonly capacityOf: (tail: int, arc: int) => Amount;
  /** Takes note of an arc that ends outside the tree and at its capacity. */
  readonly reportFull: (tail: int, arc: int) => void;
}

let host: Host;

export function setHost(next: Host): void {
  host = next;
}

export { checkInterrupt } from "../../interrupt/interrupt";

export const ints = (length: int): Ints => new Int32Array(length);
export const doubles = (length: int): Doubles => new Float64Array(length);
export const amounts = (length: int): Amounts => host.amounts(length);
export const toInt = (value: double): int => value | 0;
export const toDouble = (value: Amount): double => Number(value);
export const toAmount = (whole: int): Amount => host.toAmount(whole);
export const capacityOf = (tail: int, arc: int): Amount => host.capacityOf(tail, arc);
export const reportFull = (tail: int, arc: int): void => host.reportFull(tail, arc);
