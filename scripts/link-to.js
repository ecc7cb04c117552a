// The hash of a link to a playground, made apart from the app's own encoder.
import { gzipSync } from "node:zlib";

export const hashFor = (parts) =>
  `#doc=1.${gzipSync(JSON.stringify({ format: 1, ...parts })).toString("base64url")}`;
