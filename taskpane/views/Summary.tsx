import {
  Caption1,
  Link,
  makeStyles,
  mergeClasses,
  Title2,
  tokens,
} from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import type { Value } from "../../src/cells/cell";
import { count } from "../../src/problem/messages";
import { RIM, type Side, SIDES } from "../../src/problem/problem";
import type { Outcome } from "../../src/report/outcome";
import { asTotal, inFull, inShort, someOf } from "./format";
import { useCommon } from "./styles";

const NAMES_SHOWN = 3;
const LEFT_SHOWN = 4;

const useStyles = makeStyles({
  card: {
    gap: tokens.spacingVerticalXS,
    padding: tokens.spacingHorizontalM,
    borderRadius: tokens.borderRadiusLarge,
    background: tokens.colorNeutralBackground3,
    overflowWrap: "anywhere",
  },
  left: { margin: 0, maxHeight: "140px", overflowY: "auto" },
});

function total(amounts: ArrayLike<number>): string {
  return inShort(Array.from(amounts).reduce((sofar, amount) => sofar + amount, 0));
}

/** Z, who keeps stock or goes short, and what the table was read as. */
export function Summary({ outcome }: { readonly outcome: Outcome }): ReactElement {
  const { cost, problem, labels, surplus, shortage } = outcome;
  const [common, styles] = [useCommon(), useStyles()];
  const found = (side: Side): string =>
    `${count(labels[side].length, side)} ${side === "origin" ? "with" : "needing"} ` +
    `${total(problem[RIM[side]])}: ${someOf(labels[side], NAMES_SHOWN)}`;

  return (
    <section aria-label="Result" className={mergeClasses(common.stack, styles.card)}>
      <Caption1>
        {problem.goal === "max" ? "Greatest total profit" : "Least total cost"}, Z
      </Caption1>
      <Title2 role="status" aria-label="Z" title={inFull(cost)}>
        {asTotal(cost)}
      </Title2>
      <Left title="Keeping stock" names={labels.origin} amounts={surplus} />
      <Left title="Going short" names={labels.destination} amounts={shortage} />
      {!surplus.some(Boolean) && !shortage.some(Boolean) && (
        <span>All supply ships; all demand is met.</span>
      )}
      {SIDES.map((side) => (
        <Caption1 key={side} className={common.quiet}>
          {found(side)}
        </Caption1>
      ))}
    </section>
  );
}

interface LeftProps {
  readonly title: string;
  readonly names: readonly Value[];
  readonly amounts: readonly number[];
}

/** The places with something left, the largest amount first. */
function Left({ title, names, amounts }: LeftProps): ReactElement | null {
  const [all, setAll] = useState(false);
  const styles = useStyles();
  const places = [...amounts.keys()]
    .filter((k) => amounts[k] > 0)
    .sort((a, b) => amounts[b] - amounts[a]);
  if (places.length === 0) return null;
  const shown = all ? places : places.slice(0, LEFT_SHOWN);
  return (
    <p className={styles.left}>
      <b>{title}:</b> {shown.map((k) => `${names[k]} (${inShort(amounts[k])})`).join(", ")}{" "}
      {shown.length < places.length && (
        <Link onClick={() => setAll(true)}>and {inFull(places.length - shown.length)} more</Link>
      )}
    </p>
  );
}
