import {
  Button,
  Dialog,
  DialogActions,
  DialogBody,
  DialogContent,
  DialogSurface,
  DialogTitle,
} from "@fluentui/react-components";
import type { ReactElement } from "react";
import { boxName } from "../../src/cells/address";
import { count, quote } from "../../src/problem/messages";
import type { Question } from "../model/store";

export function ReplaceDialog({ area, filled, answer }: Question): ReactElement {
  return (
    <Dialog open modalType="alert" onOpenChange={() => answer(false)}>
      <DialogSurface>
        <DialogBody>
          <DialogTitle>Replace {count(filled, "filled cell")}?</DialogTitle>
          <DialogContent>
            The report needs {boxName(area)} on the sheet {quote(area.sheet)}. All that is there now
            will be cleared.
          </DialogContent>
          <DialogActions>
            <Button onClick={() => answer(false)}>Keep my cells</Button>
            <Button appearance="primary" onClick={() => answer(true)}>
              Replace
            </Button>
          </DialogActions>
        </DialogBody>
      </DialogSurface>
    </Dialog>
  );
}
