import type { Area } from "../cells/address";
import { type Page, PageBuilder, STYLES } from "./page";

/** The worked example of Shaw's 1966 report, with names for its places. Z is 1290. */
export function examplePage(corner: Area): Page {
  const page = new PageBuilder(corner);
  const costs = [
    [20, 7, 4],
    [17, 3, 6],
    [15, 10, 6],
  ];
  page.put(0, 0, [["From / To"], ["Seattle"], ["Tulsa"], ["Dayton"], ["Demand"]], STYLES.label);
  page.put(0, 1, [["Reno", "Omaha", "Tampa", "Supply"]], STYLES.header);
  page.put(1, 1, costs, STYLES.number);
  page.put(1, 4, [[60], [40], [60]], STYLES.total);
  page.put(4, 1, [[50, 80, 30]], STYLES.total);
  return page.finish();
}
