// One number format for each kind of figure in a report.
import { formatOf, type Money, PLAIN_MONEY } from "../cells/money";
import { type Style, STYLES } from "./page";

type Samples = readonly ArrayLike<number>[];

export interface FigureStyles {
  readonly quantity: Style;
  /** Money for each unit. */
  readonly rate: Style;
  /** Money in all. */
  readonly total: Style;
  readonly share: Style;
}

/** The decimals at which a kind of figure is rounded, unless its smallest would then be lost. */
const USUAL_DECIMALS = { quantity: 4, rate: 4, total: 2 };
const MOST_DECIMALS = 10;
const POWERS_OF_TEN = Array.from({ length: MOST_DECIMALS + 1 }, (_, exponent) => 10 ** exponent);

/**
 * Chooses the formats from the figures that each must show. The money of a live report always has
 * cents, since its figures may come to have some.
 */
export function figureStyles(
  samples: Readonly<Record<keyof typeof USUAL_DECIMALS, Samples>>,
  money: Money = PLAIN_MONEY,
  live = false,
): FigureStyles {
  const style = (kind: keyof typeof samples, format: (decimals: number) => string): Style => {
    const decimals = decimalsToShow(samples[kind], USUAL_DECIMALS[kind]);
    return { ...STYLES.number, ...(decimals !== undefined && { numberFormat: format(decimals) }) };
  };
  const asMoney = (decimals: number): string => formatOf(money, Math.max(decimals, live ? 2 : 0));
  // A dash stands for 0, so that the used lanes of a plan stand out.
  const asQuantity = (decimals: number): string => {
    const digits = formatOf(PLAIN_MONEY, decimals);
    return `${digits};-${digits};"–"`;
  };
  return {
    quantity: style("quantity", asQuantity),
    rate: style("rate", asMoney),
    total: style("total", asMoney),
    share: { ...STYLES.number, numberFormat: "0.0%" },
  };
}

/** Gives `undefined` for figures so large or small that only the host's own notation will do. */
function decimalsToShow(samples: Samples, usual: number): number | undefined {
  let needed = 0;
  let smallest = Infinity;
  for (const values of samples) {
    for (let k = 0; k < values.length; k++) {
      const size = Math.abs(values[k]);
      if (size === 0 || !Number.isFinite(size)) continue;
      if (size >= 1e15) return undefined;
      if (size < smallest) smallest = size;
      while (needed <= MOST_DECIMALS && !isWhole(size * POWERS_OF_TEN[needed])) needed++;
    }
  }
  const forThreeDigits = 2 - Math.floor(Math.log10(smallest));
  const decimals = Math.min(needed, Math.max(usual, forThreeDigits));
  return decimals <= MOST_DECIMALS ? decimals : undefined;
}

function isWhole(value: number): boolean {
  return Math.abs(value - Math.round(value)) <= value * 1e-14;
}

/** A figure's format in another style, such as that of a total. */
export function shownAs(style: Style, { numberFormat }: Style): Style {
  return numberFormat ? { ...style, numberFormat } : style;
}
