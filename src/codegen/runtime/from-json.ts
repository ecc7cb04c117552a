// Helpers for generated programs: what the functions that build objects from JSON are made of.

export type Builder<T> = (json: unknown) => T;

export function unfit(json: unknown, wanted: string): Error {
  const found = json === undefined ? "missing" : JSON.stringify(json).slice(0, 40);
  return new Error(`should be ${wanted}, but it is ${found}`);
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

/** An error gains the key, so that in the end it has the whole path. */
export function valueAt<T>(json: unknown, key: string, build: Builder<T>): T {
  if (typeof json !== "object" || json === null) throw unfit(json, "an object");
  try {
    return build(Object.hasOwn(json, key) ? (json as Record<string, unknown>)[key] : undefined);
  } catch (error) {
    if (error instanceof Error && /^(\/|should be )/.test(error.message))
      error.message = `/${key}${error.message.replace(/^should/, " should")}`;
    throw error;
  }
}
