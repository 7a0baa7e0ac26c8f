import { degreeOf, type Network, sharesHeads } from "./network";

/**
 * An index of the arcs into each node. It indexes a part of `heads` once for all the neighbours that
 * share it, so it is small for a table. Its parts are made when first needed, which is seldom.
 */
export class IncomingArcs {
  /** The entries of node `v` run from `first[v]` up to `first[v + 1]`. */
  private first?: Int32Array;
  /** Each entry is a pair: a position among a tail's arcs, and the first tail that has those heads. */
  private entries?: Int32Array;

  constructor(private readonly network: Network) {}

  hasArcsInto(head: number): boolean {
    this.first ??= this.countEntries();
    return this.first[head + 1] > this.first[head];
  }

  visit(head: number, onArc: (tail: number, arc: number) => unknown): void {
    this.first ??= this.countEntries();
    this.entries ??= this.listEntries(this.first);
    const { first, entries, network } = this;
    for (let k = first[head]; k < first[head + 1]; k++) {
      const position = entries[2 * k];
      let tail = entries[2 * k + 1];
      do {
        onArc(tail, network.firstArc[tail] + position);
        tail++;
      } while (sharesHeads(network, tail));
    }
  }

  private countEntries(): Int32Array {
    const { network } = this;
    const { balance, firstHead, heads } = network;
    const first = new Int32Array(balance.length + 1);
    for (let tail = 0; tail < balance.length; tail++) {
      if (sharesHeads(network, tail)) continue;
      const end = firstHead[tail] + degreeOf(network, tail);
      for (let at = firstHead[tail]; at < end; at++) first[heads[at] + 1]++;
    }
    for (let node = 1; node < first.length; node++) first[node] += first[node - 1];
    return first;
  }

  private listEntries(first: Int32Array): Int32Array {
    const { network } = this;
    const { balance, firstHead, heads } = network;
    const next = first.slice();
    const entries = new Int32Array(2 * next[next.length - 1]);
    for (let tail = 0; tail < balance.length; tail++) {
      if (sharesHeads(network, tail)) continue;
      for (let position = 0; position < degreeOf(network, tail); position++) {
        const entry = next[heads[firstHead[tail] + position]]++;
        entries[2 * entry] = position;
        entries[2 * entry + 1] = tail;
      }
    }
    return entries;
  }
}
