// `platform.ts` for WebAssembly, in AssemblyScript. A list is the bare address of its first item,
// in memory that each run uses afresh.

export type int = i32;
export type double = f64;
export type Amount = f64;

@unmanaged
class List<T> {
  @inline @operator("[]") get(index: i32): T {
    return load<T>(changetype<usize>(this) + ((<usize>index) << alignof<T>()));
  }

  @inline @operator("[]=") set(index: i32, value: T): void {
    store<T>(changetype<usize>(this) + ((<usize>index) << alignof<T>()), value);
  }
}

export type Ints = List<i32>;
export type Doubles = List<f64>;
export type Amounts = List<f64>;
export type Keys = List<f64>;

export declare function checkInterrupt(): void;
export declare function capacityOf(tail: i32, arc: i32): f64;
export declare function reportFull(tail: i32, arc: i32): void;

/** Frees all that the last run took. */
export function reset(): void {
  heap.reset();
}

const PAGE_BITS = 16;
/** This is room for the objects that are made before the next list. */
const SPARE_PAGES = 2;

/** Grows the memory by no more than it must. The runtime would double it, and it never shrinks. */
export function allocate(bytes: usize): usize {
  const end = <u64>heap.alloc(0) + bytes;
  const lacking = <i32>(end >> PAGE_BITS) + SPARE_PAGES - memory.size();
  if (lacking > 0 && memory.grow(lacking + SPARE_PAGES) < 0) unreachable();
  return heap.alloc(bytes);
}

function zeros<T>(length: i32): List<T> {
  const bytes = (<usize>length) << alignof<T>();
  const address = allocate(bytes);
  memory.fill(address, 0, bytes);
  return changetype<List<T>>(address);
}

export function ints(length: i32): Ints {
  return zeros<i32>(length);
}

export function doubles(length: i32): Doubles {
  return zeros<f64>(length);
}

export function amounts(length: i32): Amounts {
  return zeros<f64>(length);
}

export function toInt(value: f64): i32 {
  return <i32>value;
}

export function toDouble(value: f64): f64 {
  return value;
}

export function toAmount(whole: i32): f64 {
  return whole;
}
