// Starts the page. The shared styles come first, so that those of the cards and panels win a tie.
import "../ui/base.css";
import "../ui/ui.css";

import { createRoot } from "react-dom/client";
import { portOffset, sizeOf } from "../kinds/sizes";
import { finishAnalyses } from "../state/analysis";
import { listenForDropsAndPastes } from "../state/data/incoming";
import { measureWith } from "../state/layout/measure";
import { followAddress } from "../state/opening";
import { startClock } from "../state/playback";
import { runOnEveryChange } from "../state/runner";
import { followGuide } from "../state/teaching/guiding";
import { keepAnswersHidden } from "../state/teaching/predicting";
import { followScreen, followTheme } from "../state/view";
import { App } from "./App";
import { listenForClipboard } from "./clipboard-keys";
import { listenForShortcuts } from "./commands/shortcuts";
import { leaveKeysToInputMethods } from "./keyboard";
import { keepForOffline } from "./offline";
import "./predicting.css";
import { surviveTranslation } from "./translation";

leaveKeysToInputMethods();
surviveTranslation();
measureWith({ sizeOf, portOffset });
followTheme();
followScreen();
startClock();
runOnEveryChange();
finishAnalyses();
followGuide();
keepAnswersHidden();
listenForShortcuts();
listenForClipboard();
listenForDropsAndPastes();
// A top-level await would deadlock: opening a playground may load a chunk that imports this one.
void followAddress().then(() => {
  createRoot(document.getElementById("root")!).render(<App />);
  keepForOffline();
});
