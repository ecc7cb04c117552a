/** False on a phone, which Monaco does not support. */
export const HAS_MONACO = !matchMedia(
  "(pointer: coarse) and ((max-width: 700px) or (max-height: 500px))",
).matches;
