// A student's work with their name and predictions, as a link or a file.
import { useState } from "react";
import type { ReactNode } from "react";
import type { Playground } from "../../../document/schema";
import { playgroundToJson } from "../../../formats/file";
import { linkHash } from "../../../formats/link";
import { counted } from "../../../types/wording";
import { pageUrl } from "../../state/address";
import { download, fileStem } from "../../state/downloads";
import { readPreference, writePreference } from "../../state/storage/preferences";
import { useOwnPlayground } from "../../state/teaching/authoring";
import { useGuidePlace } from "../../state/teaching/place";
import { Modal } from "../../ui/Modal";
import { Copyable, LengthWarning, useCopying } from "./Copyable";
import "./share.css";

const NAME_KEY = "dispatch-playground:name";

/** Returns nothing for a playground that is too large for a link. Its file is still offered. */
function linkTo(playground: Playground): string | undefined {
  try {
    return pageUrl() + linkHash({ playground });
  } catch {
    return undefined;
  }
}

export default function HandInDialog(): ReactNode {
  const own = useOwnPlayground();
  const made = useGuidePlace((state) => state.predictions);
  const [name, setName] = useState(readPreference(NAME_KEY) ?? "");
  const [status, copy] = useCopying();
  const predictions = Object.entries(made).flatMap(([step, { guess }]) =>
    guess === undefined ? [] : { step: Number(step), guess },
  );
  const asked = own.steps?.filter(({ question }) => question).length ?? 0;
  const handedIn = { ...own, handIn: { name: name.trim(), predictions } };
  const link = linkTo(handedIn);
  const saveFile = (): void =>
    download(
      `${fileStem({ title: name })}-${fileStem(own)}.json`,
      playgroundToJson(handedIn),
      "application/json",
    );
  function rename(typed: string): void {
    setName(typed);
    writePreference(NAME_KEY, typed);
  }
  return (
    <Modal title="Hand in">
      <label className="stack">
        Your name
        <input
          className="control"
          autoComplete="name"
          maxLength={100}
          value={name}
          onChange={({ target }) => rename(target.value)}
        />
      </label>
      <p className="muted">
        Send your teacher the link or the file. It holds your name and your work
        {asked > 0 && `, with ${predictions.length} of ${counted(asked, "prediction")}`}. Nothing is
        uploaded.
      </p>
      {name.trim() !== "" && (
        <>
          {link !== undefined && <Copyable label="Link" text={link} onCopy={copy} />}
          {link !== undefined && <LengthWarning link={link} />}
          <div className="row">
            <button className="button" onClick={saveFile}>
              Download the file
            </button>
            <strong role="status">{status}</strong>
          </div>
        </>
      )}
    </Modal>
  );
}
