import { Caption1, Select } from "@fluentui/react-components";
import { type ReactElement, useCallback, useMemo, useState } from "react";
import { SIDES } from "../../src/problem/problem";
import type { Outcome } from "../../src/report/outcome";
import { Chart } from "./Chart";
import { chartHeight, flowOption } from "./flow-chart";
import { inFull } from "./format";
import { useRowStyles } from "./TextRow";
import { useCommon } from "./styles";

/** More bands than this cannot be told apart in a narrow pane. */
const MOST_LANES = 20;

/** The plan as a flow diagram. A large plan shows its largest lanes, or those of one place. */
export function FlowDiagram({ outcome }: { readonly outcome: Outcome }): ReactElement {
  const { shipments, labels } = outcome;
  const [chosen, setChosen] = useState("");
  const [common, rowStyles] = [useCommon(), useRowStyles()];
  const large = shipments.length > MOST_LANES;

  const { lanes, matching } = useMemo(() => {
    const own = shipments.filter((lane) =>
      SIDES.some((side) => chosen === `${side} ${lane[side]}`),
    );
    const all = large && own.length > 0 ? own : shipments;
    const largest = new Set([...all].sort((a, b) => b.quantity - a.quantity).slice(0, MOST_LANES));
    return { lanes: all.filter((lane) => largest.has(lane)), matching: all.length };
  }, [shipments, chosen, large]);

  const option = useCallback(
    (style: CSSStyleDeclaration) => flowOption(lanes, labels, style),
    [lanes, labels],
  );

  return (
    <>
      {large && (
        <Select
          size="small"
          aria-label="Show the flows of"
          select={{ className: rowStyles.input }}
          value={chosen}
          onChange={(_, { value }) => setChosen(value)}
        >
          <option value="">All places</option>
          {SIDES.map((side) => (
            <optgroup key={side} label={side === "origin" ? "From" : "To"}>
              {[...new Set(shipments.map((lane) => lane[side]))]
                .sort((a, b) => a - b)
                .map((index) => (
                  <option key={index} value={`${side} ${index}`}>
                    {labels[side][index]}
                  </option>
                ))}
            </optgroup>
          ))}
        </Select>
      )}
      {matching > lanes.length && (
        <Caption1 className={common.quiet}>
          The {lanes.length} largest of {inFull(matching)} shipments.
        </Caption1>
      )}
      <Chart
        label="Flows from origins to destinations"
        height={chartHeight(lanes)}
        option={option}
      />
    </>
  );
}
