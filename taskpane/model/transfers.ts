import { pauseIfDue, yieldToPage } from "../../worker/pauses";
import { Cancelled } from "../../worker/runner";
import { type Area, intersection, sameArea } from "../../src/cells/address";
import type { Grid } from "../../src/cells/cell";
import { cellsIn, piecesOf } from "../../src/cells/pieces";
import { bandsOf } from "../../src/report/bands";
import type { Page } from "../../src/report/page";
import { Refusal, type Workbook } from "../../src/workbook/workbook";
import { MESSAGES } from "../messages";
import { strayCellOf } from "./safe-writes";
import type { Store } from "./store";

/** A write that stopped partway. Its message says what was written, and `reason` only why. */
export class Unfinished extends Refusal {
  constructor(
    readonly reason: string,
    written?: Area,
    doubtful?: Area,
  ) {
    super(MESSAGES.unfinished(reason, written, doubtful), written ?? doubtful);
  }
}

/** Moves large areas a piece at a time, with progress and a way to cancel, and reads each write back. */
export class Transfers {
  /** The host's workbook, wrapped so that its reads and writes pass through this class. */
  readonly workbook: Workbook;
  /**
   * The last large read is cached, since finding, checking and solving a table all read its cells.
   */
  private cached?: { readonly area: Area; readonly grid: Grid };
  private cacheVersion = 0;

  constructor(
    private readonly host: Workbook,
    private readonly store: Store,
  ) {
    const overrides: Partial<Workbook> = {
      read: (area) => this.read(area),
      write: (page) => this.write(page).finally(() => this.invalidateCache()),
      enter: (entries) => host.enter(entries).finally(() => this.invalidateCache()),
      fill: (area, values) => host.fill(area, values).finally(() => this.invalidateCache()),
      insertColumns: (area) => host.insertColumns(area).finally(() => this.invalidateCache()),
      countFilled: (area) => host.countFilled(area),
      pause: pauseIfDue,
    };
    this.workbook = Object.assign(Object.create(host) as Workbook, overrides);
    store.subscribe(() => store.get().question && this.invalidateCache());
  }

  /** Must be called whenever the cells may have changed. */
  invalidateCache(): void {
    this.cached = undefined;
    this.cacheVersion++;
  }

  private async read(area: Area): Promise<Grid> {
    const pieces = piecesOf(area);
    if (pieces.length <= 1) return this.host.read(area);
    await pauseIfDue();
    const { cached, cacheVersion } = this;
    if (cached && sameArea(area, intersection(area, cached.area) ?? cached.area)) {
      const row = area.row - cached.area.row;
      const column = area.column - cached.area.column;
      return cellsIn(cached.grid, { ...area, row, column });
    }
    const parts: Grid[] = [];
    await this.transferPieces("Reading", pieces, async (piece) =>
      parts.push(await this.host.read(piece)),
    );
    const grid = parts.flat();
    if (cacheVersion === this.cacheVersion) this.cached = { area, grid };
    return grid;
  }

  private async write(page: Page): Promise<void> {
    let written: Area | undefined;
    let doubtful: Area | undefined;
    let stray: Area | undefined;
    try {
      await this.transferPieces("Writing", bandsOf(page), async (band) => {
        doubtful = band.area;
        await this.host.write(band);
        doubtful = undefined;
        written = { ...page.area, rows: (written?.rows ?? 0) + band.area.rows };
        stray ??= await strayCellOf(this.host, band);
      });
    } catch (error) {
      // An adapter refuses before it touches a cell.
      if (error instanceof Refusal && !written) throw error;
      const reason = error instanceof Cancelled ? MESSAGES.cancelled : MESSAGES.failed(error);
      throw new Unfinished(reason, written, error instanceof Refusal ? undefined : doubtful);
    }
    if (stray) throw new Refusal(MESSAGES.notKept(stray), stray);
  }

  private async transferPieces<Piece>(
    label: string,
    pieces: readonly Piece[],
    move: (piece: Piece) => Promise<unknown>,
  ): Promise<void> {
    if (pieces.length === 1) return void (await move(pieces[0]));
    const { busy } = this.store.get();
    let cancelled = false;
    const cancel = (): void => {
      cancelled = true;
    };
    try {
      for (const [k, piece] of pieces.entries()) {
        this.store.set({ busy: { label, cancel, done: k / pieces.length } });
        await yieldToPage();
        if (cancelled) throw new Cancelled();
        await move(piece);
      }
    } finally {
      this.store.set({ busy });
    }
  }
}
