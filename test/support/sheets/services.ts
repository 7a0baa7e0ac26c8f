// Apps Script's services over a workbook in memory, as far as we use them, and as strict as the docs.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { boxName, cellName, intersection, parseArea } from "../../../src/cells/address";
import type { Book, Sheet } from "../excel/book";
import { ROOT } from "../manifest";

export class SheetsBook {
  /** Each sheet's rows and columns. */
  sizes = new Map<Sheet, number[]>();
  locked: string[] = [];
  menus = [];
  /** The HTML files that were not pasted in. */
  missingFiles: string[] = [];
  sidebar?: { file: string; title: string };
  dialog?: { file: string; appended: string; width: number; height: number };
  /** Hours ahead of UTC. */
  offset = 9;
  /** What a name does once its cells are deleted: the docs do not say. */
  brokenNames: "throw" | "#REF!" = "throw";
  cellsRead = 0;
  /** The type of each tab that is no grid: a chart's own tab, or a Connected Sheet. */
  types = new Map<Sheet, "OBJECT" | "DATASOURCE">();
  /** The range of each sheet's filter. A sheet with filtered rows and none here is filtered whole. */
  filters = new Map<Sheet, string>();
  /** How many single rows and columns have been asked about their filter. */
  filterCalls = 0;

  constructor(readonly book: Book) {}

  size(sheet) {
    if (!this.sizes.has(sheet)) this.sizes.set(sheet, [1000, 26]);
    return this.sizes.get(sheet);
  }
}

export function services(host: SheetsBook) {
  const ui = {
    createMenu(title) {
      const items = [];
      const menu = {
        addItem: (...item) => (items.push(item), menu),
        addToUi: () => host.menus.push({ title, items }),
      };
      return menu;
    },
    showSidebar: ({ file, title }) => (host.sidebar = { file, title }),
    showModalDialog: (output) => void (host.dialog = output),
  };
  return {
    SpreadsheetApp: {
      ProtectionType: { SHEET: "SHEET" },
      SheetType: { GRID: "GRID", OBJECT: "OBJECT", DATASOURCE: "DATASOURCE" },
      getActiveSpreadsheet: () => spreadsheet(host),
      getUi: () => ui,
      flush() {},
    },
    HtmlService: {
      createHtmlOutputFromFile(file) {
        if (host.missingFiles.includes(file))
          throw new Error(`No HTML file named ${file} was found.`);
        return htmlOutput(file);
      },
    },
    LockService: { getDocumentLock: () => ({ waitLock() {}, releaseLock() {} }) },
    PropertiesService: { getDocumentProperties: () => properties(host.book.settings) },
    Utilities: {
      formatDate: (date, offset) => new Date(+date + offset * 3.6e6).toISOString().slice(0, 19),
    },
  };
}

function htmlOutput(file: string) {
  const output = { file, title: "", appended: "", width: 500, height: 300 };
  const pixels = (size) => {
    if (!Number.isInteger(size)) throw new Error(`Cannot convert '${size}' to int.`);
    return size;
  };
  return Object.assign(output, {
    getContent: () => readFileSync(join(ROOT, "dist/sheets", `${file}.html`), "utf8"),
    setTitle: (title) => Object.assign(output, { title }),
    append: (html) => Object.assign(output, { appended: output.appended + html }),
    setWidth: (width) => Object.assign(output, { width: pixels(width) }),
    setHeight: (height) => Object.assign(output, { height: pixels(height) }),
  });
}

function properties(values: Map<string, string>) {
  const setProperty = (key, value) => {
    if (Buffer.byteLength(value) > 8066) throw new Error("Argument too large: value");
    const others = [...values].filter(([other]) => other !== key);
    if (Buffer.byteLength([...others, key, value].join("")) > 500_000)
      throw new Error("You have exceeded the property storage quota.");
    values.set(key, value);
  };
  return {
    setProperty,
    setProperties: (all) => Object.entries(all).forEach(([key, value]) => setProperty(key, value)),
    getProperty: (key) => values.get(key) ?? null,
    getProperties: () => Object.fromEntries(values),
    getKeys: () => [...values.keys()],
    deleteProperty: (key) => values.delete(key),
  };
}

function spreadsheet(host: SheetsBook) {
  const { book } = host;
  const brokenRange = () => {
    if (host.brokenNames === "throw") throw new Error("Range not found");
    return { getA1Notation: () => "#REF!" };
  };
  return {
    getSpreadsheetTimeZone: () => host.offset,
    getSheets: () => book.sheets.map((sheet) => sheetObject(host, sheet)),
    getSheetByName(name) {
      const sheet = book.sheets.find((other) => other.name === name);
      return sheet ? sheetObject(host, sheet) : null;
    },
    insertSheet: (name) => sheetObject(host, book.addSheet(name)),
    deleteSheet: (sheet) => book.removeSheet(sheet.getName()),
    getActiveSheet: () =>
      sheetObject(host, book.sheet(parseArea(book.selection.split(",")[0]).sheet)),
    getActiveRangeList: () => ({
      getRanges: () => book.selection.split(",").map((part) => rangeObject(host, parseArea(part))),
    }),
    getNamedRanges: () =>
      [...book.names].map(([name, { area }]) => ({
        getName: () => name,
        getRange: () => (area ? rangeObject(host, area) : brokenRange()),
        remove: () => book.names.delete(name),
      })),
    setNamedRange: (name, { area }) => book.names.set(name, { area, visible: true }),
  };
}

function requireGrid(host: SheetsBook, sheet: Sheet) {
  if (host.types.has(sheet))
    throw new Error(`The action is not supported for ${host.types.get(sheet)} sheet.`);
}

/** A tab that is no grid tells its name and its type, and refuses all else. */
function sheetObject(host: SheetsBook, sheet: Sheet) {
  const methods = Object.entries<any>(gridMethods(host, sheet)).map(([name, method]) => [
    name,
    (...args) => (requireGrid(host, sheet), method(...args)),
  ]);
  return {
    getName: () => sheet.name,
    getType: () => host.types.get(sheet) ?? "GRID",
    ...Object.fromEntries(methods),
  };
}

/** Rows are hidden by a criterion on the filter's last column. */
function filterObject(host: SheetsBook, sheet: Sheet) {
  const hides = sheet.filtered.size > 0;
  if (!hides && !host.filters.has(sheet)) return null;
  const [rows, columns] = host.size(sheet);
  const area = parseArea(
    host.filters.get(sheet) ?? `A1:${cellName(rows - 1, columns - 1)}`,
    sheet.name,
  );
  return {
    getRange: () => rangeObject(host, area),
    getColumnFilterCriteria(column) {
      host.filterCalls++;
      if (column <= area.column || column > area.column + area.columns)
        throw new Error("The column is outside the filter's range.");
      return hides && column === area.column + area.columns ? {} : null;
    },
  };
}

function gridMethods(host: SheetsBook, sheet: Sheet) {
  const size = host.size(sheet);
  const last = (along) => {
    const used = sheet.used();
    return used ? used[along] + used[`${along}s`] : 0;
  };
  const grow = (axis) => (after, count) => {
    if (after < 1 || after > size[axis]) throw new Error("Those cells are out of bounds.");
    if (after < size[axis]) host.book.insert(sheet.name, axis ? "column" : "row", after, count);
    size[axis] += count;
    if ([...host.sizes.values()].reduce((cells, [a, b]) => cells + a * b, 0) > 1e7)
      throw new Error("This action would increase the number of cells above the limit.");
  };
  const freeze = (axis) => (count) => {
    if (count >= size[axis]) throw new Error("You can't freeze all visible rows or columns.");
    sheet.frozen[axis] = count;
  };
  const getRange = (row, column, rows, columns) =>
    rangeObject(host, { sheet: sheet.name, row: row - 1, column: column - 1, rows, columns });
  return {
    getFilter: () => filterObject(host, sheet),
    isRowHiddenByFilter: (row) => (host.filterCalls++, sheet.filtered.has(row - 1)),
    getMaxRows: () => size[0],
    getMaxColumns: () => size[1],
    getLastRow: () => last("row"),
    getLastColumn: () => last("column"),
    insertRowsAfter: grow(0),
    insertColumnsAfter: grow(1),
    setColumnWidths: (first, count) => void getRange(1, first, 1, count),
    getColumnWidth: () => 100,
    getRowHeight: () => 21,
    setRowHeights: (first, count) => void getRange(first, 1, count, 1),
    setHiddenGridlines() {},
    setFrozenRows: freeze(0),
    setFrozenColumns: freeze(1),
    newChart: () => chartBuilder({}),
    insertChart: ({ built }) => void sheet.charts.push(built),
    getProtections: () =>
      sheet.protected ? [{ canEdit: () => false, getUnprotectedRanges: () => [] }] : [],
    getRange,
    getRangeList(boxes) {
      for (const box of boxes) rangeObject(host, parseArea(box, sheet.name));
      const styles = "FontWeight FontSize FontColor Background HorizontalAlignment Wrap Border";
      const setNumberFormat = (numberFormat) => {
        for (const box of boxes) sheet.format(parseArea(box, sheet.name), numberFormat);
      };
      return {
        ...Object.fromEntries(styles.split(" ").map((style) => [`set${style}`, () => {}])),
        setNumberFormat,
      };
    },
  };
}

/** As in the docs, the calls that every chart has give a builder that lacks those of a bar chart. */
function chartBuilder(chart) {
  const set = (more) => chartBuilder({ ...chart, ...more });
  const common = {
    addRange: ({ area }) => set({ data: boxName(area) }),
    setNumHeaders: () => set({}),
    setOption: () => set({}),
    setPosition: (row, column) => set({ corner: cellName(row - 1, column - 1) }),
    build() {
      if (!chart.corner) throw new Error("The chart has no position.");
      return { built: chart };
    },
  };
  const bars = {
    ...common,
    setStacked: () => ((chart.type = "BarStacked"), bars),
    setTitle: (title) => ((chart.title = title), bars),
    setColors: () => bars,
  };
  return { ...common, asBarChart: () => bars };
}

function rangeObject(host: SheetsBook, area) {
  const { book } = host;
  const sheet = book.sheet(area.sheet);
  requireGrid(host, sheet);
  const [height, width] = host.size(sheet);
  if (
    area.row < 0 ||
    area.rows < 1 ||
    area.row + area.rows > height ||
    area.column + area.columns > width
  )
    throw new Error("The coordinates of the range are outside the dimensions of the sheet.");
  const canEdit = () =>
    !sheet.protected && !host.locked.some((other) => intersection(book.area(other), area));
  const edit = (change) => {
    if (!canEdit()) throw new Error("You are trying to edit a protected cell or object.");
    change();
    return range;
  };
  const clearContent = () =>
    sheet.map(area, ({ spilled, spills = [] }, name) => {
      if (!spilled) for (const cell of [name, ...spills]) sheet.cells.delete(cell);
    });
  const range = {
    area,
    canEdit,
    getSheet: () => sheetObject(host, sheet),
    getRow: () => area.row + 1,
    getColumn: () => area.column + 1,
    getNumRows: () => area.rows,
    getNumColumns: () => area.columns,
    getA1Notation: () => boxName(area),
    activate: () => book.select(`'${sheet.name}'!${boxName(area)}`),
    getValues: () => (
      (host.cellsRead += area.rows * area.columns),
      sheet.map(area, ({ value }) => value)
    ),
    getFormulas: () => sheet.map(area, ({ formula }) => formula ?? ""),
    getNumberFormats: () =>
      sheet.map(area, ({ numberFormat }) => numberFormat ?? "0.###############"),
    getValue: () => range.getValues()[0][0],
    getFormula: () => range.getFormulas()[0][0],
    breakApart: () =>
      edit(() => (sheet.merged = sheet.merged.filter((box) => !intersection(box, area)))),
    clear: () => edit(() => sheet.map(area, (_, name) => sheet.cells.delete(name))),
    clearContent: () => edit(clearContent),
    createFilter() {
      if (sheet.filter) throw new Error("You can't create a filter in a sheet that has one.");
      sheet.filter = boxName(area);
    },
    clearDataValidations: () => range,
    setValue: (value) => range.setValues([[value]]),
    setValues(rows) {
      if (rows.length !== area.rows || rows.some((row) => row.length !== area.columns))
        throw new Error("The size of the data does not match the size of the range.");
      return edit(() =>
        sheet.map(area, (_, __, i, j) => {
          const [row, column, entry] = [area.row + i, area.column + j, rows[i][j]];
          if (
            /^=/.test(entry) &&
            /TRANSPORT\.|\d\.\d|,/.test(entry.replace(/"[^"]*"|'[^']*'/g, ""))
          )
            throw new Error(`${entry} would not parse in a German spreadsheet.`);
          // As reported, a filtered row is skipped without a word, though clearing does reach it.
          if (sheet.filtered.has(row)) return;
          if (entry === "") sheet.cells.delete(cellName(row, column));
          else sheet.enter(row, column, entry);
        }),
      );
    },
  };
  return range;
}
