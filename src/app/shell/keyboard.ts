// What differs between keyboards: layouts without Latin letters, and input methods that compose
// text.

const SYMBOL_KEYS = new Map(
  Object.entries({ Comma: ",", Period: ".", Slash: "/", Minus: "-", Equal: "=" }),
);
/**
 * The `keyCode` of a key that an input method has taken. In Safari it is the only sign that an
 * Enter ends a composition.
 */
const COMPOSING = 229;

/** The key's character, or in another script the one that a US keyboard has in its place. */
export function latinKey({ key = "", code }: KeyboardEvent): string {
  if (!/[^\p{Script=Latin}\p{Script=Common}]/u.test(key)) return key;
  return /^Key([A-Z])$/.exec(code)?.[1] ?? SYMBOL_KEYS.get(code) ?? key;
}

/**
 * While text is composed, Enter, Escape and the arrows are the input method's. Call this before any
 * other listener is added.
 */
export function leaveKeysToInputMethods(): void {
  addEventListener(
    "keydown",
    (event) => {
      const isInMonaco = event.target instanceof Element && event.target.closest(".monaco-editor");
      if ((event.isComposing || event.keyCode === COMPOSING) && !isInMonaco)
        event.stopImmediatePropagation();
    },
    { capture: true },
  );
}
