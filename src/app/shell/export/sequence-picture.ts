// The Calls tab as a file. It is drawn from the run, since the page holds only the rows that are in
// sight.
import { sequenceShapes } from "../../../formats/sequence-export";
import { messagesOf } from "../../../replay/messages";
import type { Message } from "../../../replay/messages";
import { sequenceOf } from "../../../replay/sequence";
import { named } from "../../../types/expression";
import { counted } from "../../../types/wording";
import { useEditor } from "../../state/editor";
import { usePlayback } from "../../state/playback";
import { notify } from "../../state/view";
import { pictureUrl } from "../../ui/pictures/drawings";
import { lookOf } from "../../ui/pictures/pictures";
import { themeColour } from "../../ui/theme-colour";
import { paint } from "./colours";
import type { Drawn } from "./picture";

/** A picture with more arrows would be too large for other programs to open. */
const MOST_ARROWS = 2_000;

export function allMessages(): Message[] {
  const { run } = usePlayback.getState();
  const messages = run ? messagesOf(run, () => true) : [];
  if (messages.length === 0) throw new Error("This run makes no call.");
  return messages;
}

function hexColour(variable: `--${string}`): string {
  return String(paint("fill", themeColour(variable)).fill);
}

export function sequenceDrawing(): Drawn {
  const messages = allMessages();
  if (messages.length > MOST_ARROWS) {
    const arrows = counted(MOST_ARROWS, "arrow");
    notify({
      tone: "info",
      message: `The picture has the first ${arrows}. The Mermaid text has all.`,
    });
  }
  const { hierarchy } = useEditor.getState().compiled.definitions;
  const { shapes, width, height } = sequenceShapes(sequenceOf(messages.slice(0, MOST_ARROWS)), {
    colours: {
      text: hexColour("--text"),
      muted: hexColour("--muted"),
      good: hexColour("--good"),
      line: hexColour("--line-strong"),
      card: hexColour("--card"),
      active: hexColour("--line-strong"),
      paper: hexColour("--canvas"),
    },
    pictureOf({ type }) {
      const picture = type && lookOf(named(type), hierarchy.get(named(type))?.picture).picture;
      return picture ? pictureUrl(picture) : undefined;
    },
  });
  return {
    shapes,
    bounds: { left: 0, top: 0, right: width, bottom: height },
    background: hexColour("--canvas"),
  };
}
