// All that the canvas can be drawn and edited without. `./main` loads it once the canvas is on screen.
// The first stage reaches it only through `store/tools`: an ordinary import would put it into the first download.
import { listenForClipboard } from "./canvas/clipboard";
import { listenForShortcuts } from "./header/shortcuts";
import { runOnEveryChange } from "./playback/runner";
import { finishAnalyses } from "./store/analysis";
import { useEditor, withProgram } from "./store/editor";

export { writeProgram } from "../compiler/program";
export { CanvasMenu } from "./canvas/CanvasMenu";
export { waysToMend } from "./canvas/mending";
export { PlainCode } from "./code/CodePane";
export { Problems } from "./dock/Dock";
export { Output } from "./dock/Output";
export { Why } from "./dock/Why";
export { CommandButton } from "./header/CommandButton";
export { CompactCommands } from "./header/CompactCommands";
export { pictureUrl } from "./pictures/drawings";
export { PlaybackBar } from "./playback/PlaybackBar";
export { Workbench } from "./Workbench";

export function start(): void {
  runOnEveryChange();
  finishAnalyses();
  listenForShortcuts();
  listenForClipboard();
  useEditor.setState(({ compiled }) => ({ compiled: withProgram(compiled) }));
}
