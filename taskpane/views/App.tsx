import { Button, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { type ReactElement, useSyncExternalStore } from "react";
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
import { Welcome } from "./Welcome";
import { WriteForm } from "./WriteForm";

const useStyles = makeStyles({
  pane: {
    boxSizing: "border-box",
    height: "100%",
    overflowY: "auto",
    padding: tokens.spacingHorizontalM,
  },
  // The delay keeps a quick check of the sheet from flickering.
  stale: { opacity: 0.35, transition: "opacity 0.1s 0.4s" },
});

export function App({ pane }: { readonly pane: Pane }): ReactElement {
  const state = useSyncExternalStore(pane.store.subscribe, pane.store.get);
  const { models, busy, error, outcome, unsaved, question, stale } = state;
  const model = activeModel(state);
  const [common, styles] = [useCommon(), useStyles()];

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
            <ModelForm key={model.id} pane={pane} model={model} rejected={state.rejected} />
            <Button appearance="primary" onClick={() => void pane.solve()}>
              Solve
            </Button>
          </>
        )}
        {busy && !question && <Progress key={busy.label} {...busy} />}
        {error && <Message intent="error" notice={error} pane={pane} />}
        {outcome && (
          <div className={mergeClasses(common.stack, stale && styles.stale)} aria-busy={stale}>
            <Result outcome={outcome} />
            <WriteForm pane={pane} outcome={outcome} written={state.written} />
          </div>
        )}
      </div>
      {question && <ReplaceDialog {...question} />}
    </main>
  );
}
