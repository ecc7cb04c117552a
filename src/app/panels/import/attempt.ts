// The readers throw, as they must in a generated program. A form wants the reason as a value.
import { messageOf } from "../../../types/wording";

export function attempt<T>(read: () => T): { value?: T; fault?: string } {
  try {
    return { value: read() };
  } catch (thrown) {
    return { fault: messageOf(thrown).replace(/\.$/, "") };
  }
}
