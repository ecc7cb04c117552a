// See scripts/bundled-text.js.
declare module "*?bundled" {
  const text: string;
  export default text;
}
