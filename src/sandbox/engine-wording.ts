// QuickJS gives its own errors no codes, so only their wording tells one kind from another. The
// sandbox reads that wording only here, and tests provoke each kind in the real engine.

export function saysOutOfMemory(message: string): boolean {
  return /out of memory|string too long/.test(message);
}

export function saysStackOverflow(message: string): boolean {
  return message === "stack overflow";
}

/** Whether a TypeError's message is about reading or setting a member of null. */
export function saysMemberOfNull(message: string): boolean {
  return /^cannot (read|set) property .*of null$/.test(message);
}

/**
 * Whether a TypeError's message is about any use of null, in a Java program, which has no
 * undefined. It must agree with `isNullError` in `java/runtime`, which decides what Java catches.
 */
export function saysNullInJava(message: string): boolean {
  return /\bnull\b|convert to object/.test(message);
}
