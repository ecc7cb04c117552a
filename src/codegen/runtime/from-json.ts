// Helpers for generated programs: what the functions that build objects from JSON are made of.

export type Builder<T> = (json: unknown) => T;

/** An error about one value. Its `pointer` grows as it passes up through `valueAt`. */
export function unfit(json: unknown, wanted: string): Error {
  const found = json === undefined ? "missing" : JSON.stringify(json).slice(0, 40);
  return Object.assign(new Error(`should be ${wanted}, but it is ${found}`), { pointer: "" });
}

export function asText(json: unknown): string {
  if (typeof json === "string") return json;
  throw unfit(json, "text");
}

export function asNumber(json: unknown): number {
  if (typeof json === "number") return json;
  throw unfit(json, "a number");
}

export function asBoolean(json: unknown): boolean {
  if (typeof json === "boolean") return json;
  throw unfit(json, "true or false");
}

export function asIs(json: unknown): unknown {
  return json ?? null;
}

export function optional<T>(build: Builder<T>): Builder<T | null> {
  return (json) => (json === undefined || json === null ? null : build(json));
}

/** A missing list is an empty one. */
export function listOf<T>(build: Builder<T>): Builder<T[]> {
  return (json = []) => {
    if (!Array.isArray(json)) throw unfit(json, "a list");
    const items: T[] = [];
    for (const item of json) items.push(build(item));
    return items;
  };
}

export function valueAt<T>(json: unknown, key: string, build: Builder<T>): T {
  if (typeof json !== "object" || json === null) throw unfit(json, "an object");
  try {
    return build(Object.hasOwn(json, key) ? (json as Record<string, unknown>)[key] : undefined);
  } catch (error) {
    if (error instanceof Error && "pointer" in error) {
      error.message = `/${key}${error.pointer ? "" : " "}${error.message}`;
      error.pointer = `/${key}${error.pointer}`;
    }
    throw error;
  }
}
