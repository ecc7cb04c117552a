import "./base.css";
import "./ui/ui.css";
import { createRoot } from "react-dom/client";
import { App } from "./App";
import { listenForClipboard } from "./canvas/clipboard";
import { listenForDropsAndPastes } from "./data/incoming";
import { listenForShortcuts } from "./header/shortcuts";
import { keepForOffline } from "./offline";
import { runOnEveryChange } from "./playback/runner";
import { followAddress } from "./share/opening";
import { finishAnalyses } from "./store/analysis";
import { startClock } from "./store/playback";
import { followTheme } from "./store/view";
import { Contained } from "./ui/Contained";

followTheme();
startClock();
runOnEveryChange();
finishAnalyses();
listenForShortcuts();
listenForClipboard();
listenForDropsAndPastes();
keepForOffline();
await followAddress();
createRoot(document.getElementById("root")!).render(
  <Contained>
    <App />
  </Contained>,
);
