import {
  type Area,
  areaName,
  boxBetween,
  boxName,
  cellName,
  intersection,
  parseArea,
} from "../../../src/cells/address";
import { afterInserting } from "../inserting";

export class HostError extends Error {
  constructor(
    readonly code: string,
    message = code,
  ) {
    super(message);
  }
}

export class Sheet {
  /** By name, such as B2: `{ value, formula?, spilled?, numberFormat?, text? }`. */
  cells = new Map<string, any>();
  merged: Area[] = [];
  /** The rows that a filter hides, counted from 0. */
  filtered = new Set<number>();
  /** The names that hold on this sheet alone, with their formulas. */
  names = new Map<string, string | { formula: string; area: Area }>();
  print = { zoom: undefined, area: undefined, breaks: [] };
  /** How many rows and columns are frozen. */
  frozen = [0, 0];
  /** The range that has filter buttons. A sheet can have only one. */
  filter: string = undefined;
  charts: { type: string; data: string; corner?: string; title?: string }[] = [];
  protected = false;

  constructor(public name: string) {}

  /** Reads an entry as Excel reads typing. Formulas are kept, but not calculated. */
  enter(row, column, entry) {
    if (entry === null) return;
    const { numberFormat } = this.cells.get(cellName(row, column)) ?? {};
    let cell: any = { value: entry };
    if (typeof entry === "string" && numberFormat !== "@") {
      if (entry.startsWith("'")) cell = { value: entry.slice(1) };
      else if (/^[=+-]./.test(entry)) cell = { value: "#NAME?", formula: entry };
      else if (/^\d+$/.test(entry)) cell = { value: Number(entry) };
      else if (/^(true|false)$/i.test(entry)) cell = { value: /true/i.test(entry) };
    }
    this.cells.set(cellName(row, column), { ...cell, numberFormat });
  }

  /** Only a few cells keep their format. Nothing reads a report's back, and those would be millions. */
  format(area, numberFormat) {
    if (area.rows * area.columns > 4) return;
    this.map(area, (cell, name) => this.cells.set(name, { ...cell, numberFormat }));
  }

  used(within?: Area) {
    let [top, left, bottom, right] = [Infinity, Infinity, -1, -1];
    for (const [name, { value, formula }] of this.cells) {
      if (value === "" && !formula) continue;
      const { row, column, ...rest } = parseArea(name, this.name);
      if (within && !intersection(within, { row, column, ...rest })) continue;
      [top, left] = [Math.min(top, row), Math.min(left, column)];
      [bottom, right] = [Math.max(bottom, row), Math.max(right, column)];
    }
    return bottom < 0 ? null : { sheet: this.name, ...boxBetween(top, left, bottom, right) };
  }

  map(area, get) {
    return Array.from({ length: area.rows }, (_, i) =>
      Array.from({ length: area.columns }, (_, j) => {
        const name = cellName(area.row + i, area.column + j);
        return get(this.cells.get(name) ?? { value: "" }, name, i, j);
      }),
    );
  }
}

/** A workbook in memory, and what a user can do to it. */
export class Book {
  sheets = [new Sheet("Sheet1")];
  names = new Map<string, { area: Area | null; visible: boolean }>();
  settings = new Map<string, string>();
  /** Each table's area, with its header row. */
  tables = new Map<string, Area>();
  /** Formulas that stand far from the data, by their address, and are left out of the used range. */
  formulas = new Map<string, string>();
  /** How the names' formulas are spelt: the letters of R1C1 mode, and the language's own signs. */
  dialect: { r1c1?: string; brokenReference?: string; decimalComma?: boolean } = {};
  /** An entry for each step on the Undo stack: the number of its group, or 0. */
  undoSteps: number[] = [];
  /** While another workbook has the focus, nothing can be selected in this one. */
  focused = true;
  /** Hears of each formula that the add-in enters. */
  onFormula?: (address: string, formula: string) => void;
  selection = "Sheet1!A1";
  protected = false;
  /** While a cell is being edited, this has yet to resolve. */
  editing?: Promise<void>;
  /** Sees each request before it is carried out. It may hold it up, or fail it by giving a reason. */
  onRequest?: (request: string) => unknown;
  notify: (event: "changed" | "calculated") => void = () => {};

  sheet(name) {
    const sheet = this.sheets.find((other) => other.name.toLowerCase() === name.toLowerCase());
    if (!sheet) throw new HostError("ItemNotFound");
    return sheet;
  }

  addSheet(name) {
    if (!/^(?!')[^:\\/?*[\]]{1,31}(?<!')$/.test(name) || name === "History") {
      throw new HostError("InvalidArgument");
    }
    if (this.sheets.some((other) => other.name.toLowerCase() === name.toLowerCase())) {
      throw new HostError("ItemAlreadyExists");
    }
    this.sheets.push(new Sheet(name));
    return this.sheet(name);
  }

  removeSheet(name) {
    this.sheets = this.sheets.filter((sheet) => sheet.name !== name);
    for (const item of this.names.values()) if (item.area?.sheet === name) item.area = null;
    for (const [key, table] of this.tables) if (table.sheet === name) this.tables.delete(key);
    if (parseArea(this.selection).sheet === name) this.select("A1");
  }

  area(address) {
    return parseArea(address, this.sheets[0].name);
  }

  /** Puts values in cells just as they are given. */
  put(address, rows, event: "changed" | "calculated" = "changed") {
    const { sheet, row, column } = this.area(address);
    rows.forEach((cells, i) =>
      cells.forEach((value, j) => {
        const cell = typeof value === "object" && value !== null ? value : { value: value ?? "" };
        this.sheet(sheet).cells.set(cellName(row + i, column + j), cell);
      }),
    );
    this.notify(event);
  }

  /** Each cell's formula as `{ formula }`, or else its value. */
  get(address) {
    const area = this.area(address);
    return this.sheet(area.sheet).map(area, ({ value, formula }) =>
      formula ? { formula } : value,
    );
  }

  values(address) {
    const area = this.area(address);
    return this.sheet(area.sheet).map(area, ({ value }) => value);
  }

  /** The cells behind a name, a table with or without its columns, or a spill reference. */
  areaBehind(text: string, sheet: string): Area {
    if (text.endsWith("#")) {
      const anchor = parseArea(text.slice(0, -1), sheet);
      const { cells } = this.sheet(anchor.sheet);
      const extent = (down, across, k = 1) =>
        cells.get(cellName(anchor.row + k * down, anchor.column + k * across))?.spilled
          ? extent(down, across, k + 1)
          : k;
      return { ...anchor, rows: extent(1, 0), columns: extent(0, 1) };
    }
    const [name, ...named] = text.split(/[[\]:]+/).filter(Boolean);
    const table = this.tables.get(name);
    if (!table) return this.names.get(name).area;
    const [headers] = this.values(areaName(table));
    const [first, last] = named.length
      ? [headers.indexOf(named[0]), headers.indexOf(named.at(-1))]
      : [0, table.columns - 1];
    const bottom = table.row + table.rows - 1;
    return {
      ...table,
      ...boxBetween(table.row + 1, table.column + first, bottom, table.column + last),
    };
  }

  select(address) {
    this.selection = areaName(this.area(address));
  }

  insertRow(address, values = []) {
    const { sheet, row } = this.area(address);
    this.insert(sheet, "row", row);
    this.put(address, [values]);
  }

  insert(name: string, axis: "row" | "column", at: number, count = 1) {
    const sheet = this.sheet(name);
    const moved = (area) => afterInserting(area, name, axis, at, count);
    sheet.cells = new Map(
      [...sheet.cells].map(([key, cell]) => [boxName(moved(parseArea(key, name))), cell]),
    );
    for (const item of this.names.values()) item.area &&= moved(item.area);
  }
}
