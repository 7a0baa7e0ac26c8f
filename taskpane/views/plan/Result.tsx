import { Caption1 } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Outcome } from "../../../src/report/outcome";
import type { Model } from "../../../src/workbook/model";
import type { Reading } from "../../../src/workbook/reading";
import type { Pane } from "../../model/pane";
import { Deferred } from "../Deferred";
import { Message } from "../Message";
import { useCommon } from "../styles";
import { SavingLine } from "../today/SavingLine";
import { TodayView } from "../today/TodayView";
import { ViewTabs } from "../ViewTabs";
import { FlowDiagram } from "./FlowDiagram";
import { Opportunities } from "./Opportunities";
import { Shipments } from "./Shipments";
import { Summary } from "./Summary";

interface Props {
  readonly pane: Pane;
  readonly model: Model;
  readonly reading: Reading;
  readonly outcome: Outcome;
}

export function Result({ pane, model, reading, outcome }: Props): ReactElement {
  const common = useCommon();
  const nothing = outcome.shipments.length === 0 && (
    <Caption1 className={common.quiet}>Nothing ships in this plan.</Caption1>
  );
  return (
    <>
      <Summary outcome={outcome}>
        <SavingLine pane={pane} reading={reading} outcome={outcome} />
      </Summary>
      {reading.notes.map((note) => (
        <Message key={note.text} pane={pane} notice={note} intent="warning" />
      ))}
      <ViewTabs
        views={{
          Shipments: nothing || (
            <Deferred outcome={outcome}>
              <Shipments outcome={outcome} />
            </Deferred>
          ),
          Today: <TodayView pane={pane} model={model} reading={reading} outcome={outcome} />,
          Opportunity: <Opportunities outcome={outcome} />,
          Flows: nothing || <FlowDiagram outcome={outcome} />,
        }}
      />
    </>
  );
}
