// Starts an export. The code for it loads on first use.
import { messageOf } from "../../../types/wording";
import { notify } from "../../state/view";
import type { EXPORTS } from "./exports";

export function exportAs(form: keyof typeof EXPORTS): void {
  import("./exports")
    .then((module) => module.EXPORTS[form]())
    .catch((thrown: unknown) =>
      notify({ tone: "error", message: `Nothing was exported. ${messageOf(thrown)}` }),
    );
}
