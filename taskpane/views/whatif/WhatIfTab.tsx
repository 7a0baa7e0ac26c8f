import { mergeClasses } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import { type Outline, outlineOf } from "../../../src/whatif/outline";
import type { Variant } from "../../../src/whatif/variant";
import type { Reading } from "../../../src/workbook/reading";
import { type Notice } from "../../../src/workbook/reading";
import { NO_DRAFT } from "../../model/draft";
import type { Pane } from "../../model/pane";
import { refusalOf } from "../../model/solving";
import { noticeOf, type PaneState } from "../../model/store";
import { Deferred } from "../Deferred";
import { Fold } from "../Fold";
import { MovesMap } from "../map/MovesMap";
import { Message } from "../Message";
import { useCommon } from "../styles";
import { useJob } from "../use-job";
import { Alternates } from "./Alternates";
import { ChangeList } from "./ChangeList";
import { Editor, FIRST_SUBJECT } from "./Editor";
import { Findings } from "./Findings";
import { Headline } from "./Headline";
import { Moves } from "./Moves";
import { Scenarios } from "./Scenarios";
import { Shortage } from "./Shortage";
import { TrialActions } from "./TrialActions";

interface Props {
  readonly pane: Pane;
  readonly state: PaneState;
  readonly reading: Reading;
}

function prepare({ args, addresses }: Reading): Outline | Notice {
  try {
    return outlineOf({ args, addresses });
  } catch (error) {
    return noticeOf(refusalOf(error, addresses));
  }
}

/** Tries changes on the active model. It goes on where the sheet has no plan, since a change may give it one. */
export function WhatIfTab(props: Props): ReactElement {
  return (
    <Deferred outcome={props.state.outcome}>
      <Outlined {...props} />
    </Deferred>
  );
}

function Outlined(props: Props): ReactElement {
  const outline = useMemo(() => prepare(props.reading), [props.reading]);
  if ("text" in outline) return <Message pane={props.pane} intent="error" notice={outline} />;
  return <Trial {...props} outline={outline} />;
}

function Trial({
  pane,
  state,
  reading,
  outline,
}: Props & { readonly outline: Outline }): ReactElement {
  const { draft = NO_DRAFT, scenarios, outcome } = state;
  const common = useCommon();
  const [subject, setSubject] = useState(FIRST_SUBJECT);

  const sheet = useMemo(
    (): Variant => ({ args: reading.args, addresses: reading.addresses, changes: [] }),
    [reading],
  );
  const variant = useMemo(
    (): Variant => ({ ...sheet, changes: draft.changes }),
    [sheet, draft.changes],
  );
  const before = useJob<"planOfVariant">(
    pane,
    sheet,
    useMemo(() => ({ name: "planOfVariant", args: [sheet] }), [sheet]),
  );
  const after = useJob<"planOfVariant">(
    pane,
    sheet,
    useMemo(() => ({ name: "planOfVariant", args: [variant] }), [variant]),
  );
  const { goal } = outline;

  const plan = after.result;
  const { kind, to } = subject;

  return (
    <>
      <Headline goal={goal} before={before} after={after} changed={draft.changes.length > 0} />
      <Editor
        pane={pane}
        variant={variant}
        outline={outline}
        subject={subject}
        onSubject={setSubject}
        plan={plan}
      />
      {after.error && <Message pane={pane} intent="error" notice={after.error} />}
      <ChangeList pane={pane} changes={draft.changes} />
      {plan && (
        <div
          className={mergeClasses(common.stack, !(before.current && after.current) && common.stale)}
        >
          <Shortage pane={pane} outline={outline} variant={variant} plan={plan} />
          {draft.changes.length > 0 && before.result && (
            <Fold title="Shipments that moved" isSection startsOpen>
              <Moves
                label="Shipments that moved"
                headings={["Sheet", "What\u00a0if"]}
                plans={[before.result, plan]}
              />
              {outcome && (
                <MovesMap
                  outcome={outcome}
                  moves={{ before: before.result.loads, after: plan.loads }}
                />
              )}
            </Fold>
          )}
        </div>
      )}
      <Fold title="Scenarios" isSection>
        <Scenarios pane={pane} sheet={sheet} changes={draft.changes} scenarios={scenarios} />
      </Fold>
      {plan && (
        <>
          <Fold title="Findings" isSection startsOpen>
            <Findings
              pane={pane}
              variant={variant}
              goal={goal}
              destination={
                kind === "demand" && to.is === "named" && outline.places.demand.includes(to.text)
                  ? to.text
                  : undefined
              }
            />
          </Fold>
          <Fold title="Equally good plans" isSection>
            <Alternates pane={pane} variant={variant} />
          </Fold>
        </>
      )}
      <TrialActions pane={pane} draft={draft} hasPlan={plan !== undefined} />
    </>
  );
}
