import { Button, makeStyles, mergeClasses, Tab, TabList, tokens } from "@fluentui/react-components";
import { type ReactElement, useEffect, useState, useSyncExternalStore } from "react";
import { MESSAGES } from "../messages";
import type { Pane } from "../model/pane";
import { activeModel } from "../model/store";
import { Message } from "./Message";
import { ModelBar } from "./ModelBar";
import { ModelForm } from "./ModelForm";
import { Progress } from "./Progress";
import { ReplaceDialog } from "./ReplaceDialog";
import { Result } from "./Result";
import { useCommon } from "./styles";
import { FIRST_SETTINGS, Walkthrough } from "./walk/Walkthrough";
import { Welcome } from "./Welcome";
import { WriteForm } from "./WriteForm";

const useStyles = makeStyles({
  pane: {
    boxSizing: "border-box",
    height: "100%",
    overflowY: "auto",
    scrollbarWidth: "thin",
    padding: tokens.spacingHorizontalM,
  },
  tabs: { margin: "-4px -6px 0" },
  // The delay keeps a quick check of the sheet from flickering.
  stale: { opacity: 0.35, transition: "opacity 0.1s 0.4s" },
});

export function App({ pane }: { readonly pane: Pane }): ReactElement {
  const state = useSyncExternalStore(pane.store.subscribe, pane.store.get);
  const { models, busy, error, outcome, reading, unsaved, question, stale } = state;
  const [tab, setTab] = useState<unknown>("plan");
  const [settings, setSettings] = useState(FIRST_SETTINGS);
  const model = activeModel(state);
  const [common, styles] = [useCommon(), useStyles()];
  const walking = model !== undefined && tab === "walk";
  const current = mergeClasses(common.stack, stale && styles.stale);

  useEffect(() => {
    if (walking) void pane.refresh();
  }, [pane, walking, model?.id]);

  return (
    <main className={styles.pane} aria-busy={Boolean(busy)}>
      <div className={common.stack}>
        {unsaved && (
          <Message intent="warning" notice={{ text: MESSAGES.unsaved[unsaved] }} pane={pane} />
        )}
        {models && !model && <Welcome pane={pane} />}
        {models && model && (
          <>
            <ModelBar pane={pane} model={model} models={models.all} />
            <TabList
              className={styles.tabs}
              size="small"
              selectedValue={tab}
              onTabSelect={(_, { value }) => setTab(value)}
            >
              <Tab value="plan">Plan</Tab>
              <Tab value="walk">Walkthrough</Tab>
            </TabList>
          </>
        )}
        {model && !walking && (
          <>
            <ModelForm key={model.id} pane={pane} model={model} rejected={state.rejected} />
            <Button appearance="primary" onClick={() => void pane.solve()}>
              Solve
            </Button>
          </>
        )}
        {busy && !question && <Progress key={busy.label} {...busy} />}
        {/* The walkthrough reports on the cells itself, and goes on where they have no plan. */}
        {error && !(walking && reading) && <Message intent="error" notice={error} pane={pane} />}
        {outcome && !walking && (
          <div className={current} aria-busy={stale}>
            <Result outcome={outcome} />
            <WriteForm pane={pane} outcome={outcome} written={state.written} />
          </div>
        )}
        {walking && (
          <div className={current} aria-busy={stale}>
            <Walkthrough
              pane={pane}
              model={model}
              state={state}
              settings={settings}
              onSettings={setSettings}
            />
          </div>
        )}
      </div>
      {question && <ReplaceDialog {...question} />}
    </main>
  );
}
