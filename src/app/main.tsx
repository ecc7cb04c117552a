// Starts the page in two stages: the canvas, and then the tools around it.
import "./base.css";
import "./ui/ui.css";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { messageOf } from "../types/wording";
import { App } from "./App";
import { listenForDropsAndPastes } from "./data/incoming";
import { keepForOffline } from "./offline";
import { followAddress } from "./share/opening";
import { startClock } from "./store/playback";
import { useTools } from "./store/tools";
import { followTheme, notify } from "./store/view";
import { restartGuideOnOpening } from "./teaching/place";
import { keepAnswersHidden } from "./teaching/predicting";
import { Contained } from "./ui/Contained";
import { leaveKeysToInputMethods } from "./ui/keyboard";
import { outliveTranslation } from "./ui/translation";

async function loadTools(): Promise<void> {
  try {
    const tools = await import("./tools");
    useTools.setState(tools, true);
    tools.start();
    keepForOffline();
  } catch (thrown) {
    notify({
      tone: "error",
      message: `Only the canvas has loaded. Check the connection, and reload. (${messageOf(thrown)})`,
      actions: [{ label: "Reload", perform: () => location.reload() }],
      stays: true,
    });
  }
}

leaveKeysToInputMethods();
outliveTranslation();
followTheme();
startClock();
restartGuideOnOpening();
keepAnswersHidden();
listenForDropsAndPastes();
await followAddress();
flushSync(() =>
  createRoot(document.getElementById("root")!).render(
    <Contained>
      <App />
    </Contained>,
  ),
);
// React Flow measures its nodes in the first frame, and shows them in the second. A tab in the background has no frames.
if (document.hidden) void loadTools();
else requestAnimationFrame(() => requestAnimationFrame(() => void loadTools()));
