import { asLabel, type Cell, isBlank, kindOf, type Value } from "../cells/cell";
import { aboutValue } from "../problem/messages";
import { nameKey } from "../problem/problem";
import type { Role } from "./columns";
import type { List } from "./list";
import { aboutList } from "./messages";

/** Numbers the places as their names are met. */
export class PlaceNames {
  readonly labels: Value[] = [];
  private readonly byKey = new Map<string, number>();
  /** A long list repeats a few names, so each spelling is normalised only once. */
  private readonly bySpelling = new Map<Cell, number>();

  /** Returns the place for a cell whose exact spelling has been read before. */
  known(cell: Cell): number | undefined {
    return this.bySpelling.get(cell);
  }

  find(cell: Cell): number | undefined {
    return this.known(cell) ?? this.byKey.get(nameKey(String(asLabel(cell))));
  }

  /** Returns the place for a spelling that is not yet known, which may be a new place. */
  add(cell: Cell, list: List, row: number, role: Role): number {
    if (isBlank(cell)) throw list.errorAt(row, role, aboutList.noName);
    // Every error has a #, and looking for that is quicker than trying a code as a number.
    if (String(cell).includes("#") && kindOf(cell) === "error")
      throw list.errorAt(row, role, aboutValue.errorValue(String(cell)));
    const label = asLabel(cell);
    const key = nameKey(String(label));
    let place = this.byKey.get(key);
    if (place === undefined) {
      place = this.labels.push(label) - 1;
      this.byKey.set(key, place);
    }
    this.bySpelling.set(cell, place);
    return place;
  }
}
