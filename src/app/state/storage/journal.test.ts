import { afterEach, expect, test, vi } from "vitest";
import { deleteSaved, writeSaved } from "./database";
import { recoverJournals, writeJournal } from "./journal";

const PREFIX = "dispatch-playground:unsaved:";
const saved = { id: "kept", title: "Mine", json: "{}", updatedAt: 7, revision: 0 };

function storageWith(entries) {
  const storage = Object.create({
    getItem: (key) => storage[key] ?? null,
    setItem: (key, value) => (storage[key] = value),
    removeItem: (key) => delete storage[key],
  });
  return Object.assign(storage, entries);
}

afterEach(async () => {
  vi.stubGlobal("localStorage", undefined);
  await deleteSaved(saved.id);
});

test.each(['{"saved":', "null", "{}"])(
  "the damaged entry %s stays, and does not hold up the next",
  async (damaged) => {
    vi.stubGlobal("localStorage", storageWith({ [`${PREFIX}damaged`]: damaged }));
    // Node has no IndexedDB, so the write fails and the database keeps the record in memory.
    await expect(writeSaved(saved, new Map())).rejects.toThrow();
    expect(writeJournal(saved, undefined, [])).toBe(true);
    await recoverJournals();
    expect(Object.keys(localStorage)).toEqual([`${PREFIX}damaged`]);
  },
);
