import { expect, test, vi } from "vitest";
import { duplicate, rename } from "./saved-actions";

vi.mock("../../state/downloads", () => ({}));
vi.mock("../../state/editor", () => ({}));
vi.mock("../../state/storage/autosave", () => ({ savedId: () => "open" }));
vi.mock("../../state/storage/database", () => ({ readSaved: async () => undefined }));

test.each([rename, duplicate])("%o says when another tab has deleted the playground", (action) =>
  expect(action("gone", "Title")).rejects.toThrow("deleted in another tab"),
);
