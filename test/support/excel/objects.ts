// The host's side of the Excel API, as far as we use it. Anything else is an error.
import {
  areaName,
  boxBetween,
  boxName,
  cellAt,
  fitsOnSheet,
  intersection,
  parseArea,
  SHEET_COLUMNS,
  SHEET_ROWS,
} from "../../../src/cells/address";
import { type Book, HostError, type Sheet } from "./book";
import { inDialect } from "./dialect";

const MOST_CELLS_READ = 5_000_000;
const FORMATS = {
  Format: ["HorizontalAlignment", "ColumnWidth", "WrapText"],
  Font: ["Bold", "Size", "Color"],
  Fill: ["Color"],
  Border: ["Style"],
};

export function rootObject(book: Book) {
  const events = Object.fromEntries(
    ["DataChanged", "Calculated", "Deleted"].map((name) => [`_Register${name}Event`, () => {}]),
  );
  return {
    Protection: { Protected: book.protected },
    _GetObjectByReferenceId: (address) => rangeObject(book, parseArea(address)),
    _RemoveReference: () => {},
    GetSelectedRange() {
      if (book.selection.includes(",")) throw new HostError("InvalidSelection");
      return rangeObject(book, parseArea(book.selection));
    },
    Worksheets: {
      ...events,
      get items() {
        return book.sheets.map((sheet) => sheetObject(book, sheet));
      },
      GetItem: (name) => sheetObject(book, book.sheet(name)),
      Add(name) {
        if (book.protected) throw new HostError("AccessDenied");
        return sheetObject(book, book.addSheet(name));
      },
    },
    Names: {
      // Excel has been seen to list the sheets' own names here too.
      get items() {
        const own = [...book.names.keys()].map((name) => nameObject(book, name));
        return [...own, ...book.sheets.flatMap((sheet) => namesOn(book, sheet))];
      },
      GetItemOrNullObject: (name) => {
        const known = [...book.names.keys()].find((key) => sameName(key, name));
        return known ? nameObject(book, known) : null;
      },
      GetItem: (name) => nameObject(book, name),
      Add(name, range) {
        if (!/^[A-Za-z_][\w.]*$/.test(name) || parseArea(name))
          throw new HostError("InvalidArgument");
        if (book.names.has(name)) throw new HostError("ItemAlreadyExists");
        book.names.set(name, { area: range.area, visible: true });
        return nameObject(book, name);
      },
    },
    Tables: {
      GetItem(name) {
        const known = [...book.tables.keys()].find((key) => sameName(key, name));
        if (!known) throw new HostError("ItemNotFound");
        return tableObject(book, known);
      },
    },
    Settings: {
      GetItemOrNullObject: (key) =>
        book.settings.has(key) ? { Value: book.settings.get(key) } : null,
      Add(key, value) {
        book.settings.set(key, value);
        return { Value: value };
      },
    },
  };
}

/** Excel takes a formula of 8,192 characters, and 255 of them in one text. */
const isTooLong = (entry) =>
  entry?.[0] === "=" &&
  (entry.length > 8192 || entry.match(/"(?:[^"]|"")*"/g)?.some((text) => text.length > 257));

const sameName = (a, b) => a.toLowerCase() === b.toLowerCase();
const rowsOf = ({ row, rows }) => Array.from({ length: rows }, (_, i) => row + i);

function select(book: Book, area) {
  if (!book.focused) throw new HostError("InvalidOperation");
  book.select(areaName(area));
}

/** `formula` is in English and A1 form. The API gives it as the user sees it. */
function definition(book: Book, formula: string, area = parseArea(formula)) {
  const isBroken = formula.includes("#REF!");
  const isUnion = /^=[^(]*!.*,.*!/.test(formula);
  return {
    Formula: inDialect(formula, book.dialect),
    Type: isBroken ? "Error" : area || isUnion ? "Range" : "Double",
    GetRange() {
      if (isBroken) throw new HostError("Crashed", "Excel has crashed on a broken name.");
      if (!area || isUnion) throw new HostError("InvalidOperation");
      return rangeObject(book, area);
    },
  };
}

function nameObject(book: Book, name) {
  const item = book.names.get(name);
  return {
    Name: name,
    Scope: "Workbook",
    ...definition(book, item.area ? `=${areaName(item.area, "$")}` : "=#REF!$A$1:$C$4"),
    set Visible(visible) {
      item.visible = visible;
    },
    Delete: () => void book.names.delete(name),
  };
}

/** A name that a function turns into a range is given as `{ formula, area }`. */
function namesOn(book: Book, sheet: Sheet) {
  return [...sheet.names].map(([Name, own]: any) => ({
    Name,
    Scope: "Worksheet",
    ...definition(book, own.formula ?? own, own.area),
  }));
}

function tableObject(book: Book, name) {
  const area = book.tables.get(name);
  return {
    Name: name,
    Columns: { items: book.values(areaName(area))[0].map((Name) => ({ Name })) },
    GetDataBodyRange: () => rangeObject(book, book.areaBehind(name, area.sheet)),
  };
}

function sheetObject(book: Book, sheet: Sheet) {
  return {
    Name: sheet.name,
    Names: {
      items: namesOn(book, sheet),
      GetItemOrNullObject: (name) =>
        namesOn(book, sheet).find(({ Name }) => sameName(Name, name)) ?? null,
      GetItem: (name) => namesOn(book, sheet).find(({ Name }) => sameName(Name, name)),
    },
    Tables: {
      Add({ area }) {
        const name = `Table${book.tables.size + 1}`;
        book.tables.set(name, area);
        return tableObject(book, name);
      },
    },
    AutoFilter: {
      Apply({ area }, column, criteria) {
        if (sheet.filter && sheet.filter !== boxName(area)) throw new HostError("InvalidOperation");
        sheet.filter = boxName(area);
        sheet.map(area, ({ value }, _, i, j) => {
          if (i > 0 && j === column && !criteria.values.includes(String(value)))
            sheet.filtered.add(area.row + i);
        });
      },
    },
    Protection: { Protected: sheet.protected },
    PageLayout: {
      set Zoom(zoom) {
        if (zoom.scale && zoom.horizontalFitToPages) throw new HostError("InvalidArgument");
        sheet.print.zoom = zoom;
      },
      SetPrintArea: ({ area }) => void (sheet.print.area = boxName(area)),
    },
    set Gridlines(_) {},
    FreezePanes: {
      FreezeColumns: (count) => void (sheet.frozen = [0, count]),
      FreezeAt: ({ area }) => void (sheet.frozen = [area.rows, area.columns]),
    },
    Charts: { Add: (type, { area }, seriesBy) => chartObject(sheet, type, area, seriesBy) },
    HorizontalPageBreaks: { Add: (cell) => ({ count: sheet.print.breaks.push(cell) }) },
    Activate: () => select(book, { sheet: sheet.name, ...boxBetween(0, 0, 0, 0) }),
    Delete: () => book.removeSheet(sheet.name),
    GetRangeByIndexes: (row, column, rows, columns) =>
      rangeObject(book, { sheet: sheet.name, row, column, rows, columns }),
    GetUsedRangeOrNullObject() {
      const used = sheet.used();
      return used && rangeObject(book, used);
    },
  };
}

/** Left to itself, Excel takes the series along the longer side. The first line holds the names. */
function chartObject(sheet: Sheet, type, area, seriesBy) {
  if (sheet.protected) throw new HostError("AccessDenied");
  const chart: Sheet["charts"][number] = { type, data: boxName(area) };
  sheet.charts.push(chart);
  const byColumns = seriesBy === "Columns" || (seriesBy !== "Rows" && area.rows > area.columns);
  const series = (byColumns ? area.columns : area.rows) - 1;
  return {
    SetPosition(first, last) {
      if (!parseArea(`${first}:${last}`)) throw new HostError("InvalidArgument");
      chart.corner = first;
    },
    Title: {
      set Text(text) {
        chart.title = text;
      },
    },
    Legend: { set Position(_) {} },
    Axes: { CategoryAxis: { set ReversePlotOrder(_) {} } },
    Series: {
      GetItemAt(k) {
        if (k >= series) throw new HostError("InvalidArgument");
        return { Format: { Fill: { SetSolidColor() {} } } };
      },
    },
  };
}

function rangeObject(book: Book, area) {
  if (!fitsOnSheet(area) || area.rows < 1 || area.columns < 1)
    throw new HostError("InvalidArgument");
  const sheet = book.sheet(area.sheet);
  const unbounded = area.rows === SHEET_ROWS || area.columns === SHEET_COLUMNS;
  const read = (get) =>
    unbounded || area.rows * area.columns > MOST_CELLS_READ ? null : sheet.map(area, get);
  const allow = (rows = area.rows, columns = area.columns) => {
    if (sheet.protected) throw new HostError("AccessDenied");
    if (unbounded || rows !== area.rows || columns !== area.columns) {
      throw new HostError("InvalidArgument", "The array does not match the size of the range.");
    }
  };
  const isVisible = (row) => !sheet.filtered.has(row);
  const allowGrid = (grid) => grid.forEach((row) => allow(grid.length, row.length));
  const formatObject = (kind, parts = {}) =>
    FORMATS[kind].reduce(
      (object, key) => Object.defineProperty(object, key, { set: () => allow() }),
      parts,
    );

  return {
    area,
    Address: areaName(area),
    _KeepReference: () => {},
    Format: formatObject("Format", {
      set RowHeight(points) {
        allow();
        if (points > 409) throw new HostError("InvalidArgument");
      },
      Font: formatObject("Font"),
      Fill: formatObject("Fill"),
      Borders: { GetItem: () => formatObject("Border") },
    }),
    get Values() {
      return read(({ value }) => value);
    },
    get Formulas() {
      return read(
        ({ value, formula, spilled }, name) =>
          formula ?? book.formulas.get(`${sheet.name}!${name}`) ?? (spilled ? "" : value),
      );
    },
    set Formulas(grid) {
      if (sheet.merged.some((merge) => intersection(merge, area)))
        throw new HostError("InvalidOperation");
      allowGrid(grid);
      if (grid.some((row) => row.some(isTooLong))) throw new HostError("InvalidArgument");
      // Under a filter, the rows of the array go to the rows that can be seen.
      const rows = grid.length === 1 ? [area.row] : rowsOf(area).filter(isVisible);
      rows.forEach((row, i) =>
        grid[i].forEach((entry, j) => {
          sheet.enter(row, area.column + j, entry);
          if (entry?.[0] !== "=") return;
          book.onFormula?.(areaName(cellAt(sheet.name, row, area.column + j)), entry);
        }),
      );
      book.notify("changed");
    },
    get Text() {
      return read(({ value, text }) => text ?? String(value));
    },
    get RowHidden() {
      const visible = rowsOf(area).filter(isVisible).length;
      return visible === area.rows ? false : visible === 0 || null;
    },
    GetTables: () => ({
      GetCount: () => [...book.tables.values()].filter((own) => intersection(own, area)).length,
    }),
    get NumberFormat() {
      return read(({ numberFormat }) => numberFormat ?? "General");
    },
    set NumberFormat(grid) {
      allow();
      if (grid.flat().length > 1) throw new Error("Only one format for a whole range is played.");
      sheet.format(area, grid[0][0]);
    },
    GetUsedRangeOrNullObject() {
      const used = sheet.used(area);
      return used && rangeObject(book, used);
    },
    Clear() {
      allow();
      if (sheet.cells.size > 0) sheet.map(area, (_, name) => sheet.cells.delete(name));
    },
    GetEntireColumn: () => rangeObject(book, { ...area, row: 0, rows: SHEET_ROWS }),
    Insert(shift) {
      if (sheet.protected) throw new HostError("AccessDenied");
      if (shift !== "Right" || area.rows < SHEET_ROWS) throw new HostError("ApiNotFound");
      book.insert(sheet.name, "column", area.column, area.columns);
      book.notify("changed");
      return rangeObject(book, area);
    },
    Unmerge() {
      allow();
      sheet.merged = sheet.merged.filter((merge) => !intersection(merge, area));
    },
    // The client splits a large write into bands of rows with these.
    _ValidateArraySize: allow,
    GetRow: (row) => rangeObject(book, { ...area, row: area.row + row, rows: 1 }),
    GetBoundingRect: (last) => rangeObject(book, { ...area, rows: last.area.row - area.row + 1 }),
    Select: () => select(book, area),
  };
}
