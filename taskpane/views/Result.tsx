import { Caption1, makeStyles, Tab, TabList } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import type { Outcome } from "../../src/report/outcome";
import { FlowDiagram } from "./FlowDiagram";
import { HeatMap } from "./HeatMap";
import { Shipments } from "./Shipments";
import { Summary } from "./Summary";
import { useCommon } from "./styles";

const VIEWS = { Shipments, Opportunity: HeatMap, Flows: FlowDiagram };
type ViewName = keyof typeof VIEWS;

const useStyles = makeStyles({ tabs: { justifyContent: "space-between" } });

export function Result({ outcome }: { readonly outcome: Outcome }): ReactElement {
  const [name, setName] = useState<ViewName>("Shipments");
  const [common, styles] = [useCommon(), useStyles()];
  const View = VIEWS[name];
  return (
    <>
      <Summary outcome={outcome} />
      <TabList
        size="small"
        className={styles.tabs}
        selectedValue={name}
        onTabSelect={(_, { value }) => setName(value as ViewName)}
      >
        {Object.keys(VIEWS).map((key) => (
          <Tab key={key} value={key}>
            {key}
          </Tab>
        ))}
      </TabList>
      <div role="tabpanel" aria-label={name} className={common.stack}>
        {View !== HeatMap && outcome.shipments.length === 0 ? (
          <Caption1 className={common.quiet}>Nothing ships in this plan.</Caption1>
        ) : (
          <View outcome={outcome} />
        )}
      </div>
    </>
  );
}
