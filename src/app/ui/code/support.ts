/** Monaco does not support phones. */
export const HAS_MONACO = !matchMedia(
  "(pointer: coarse) and ((max-width: 700px) or (max-height: 500px))",
).matches;
