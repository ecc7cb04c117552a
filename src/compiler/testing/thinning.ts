/** Every `stride`-th of many alike cases. `npm run test:long` gets them all. */
export function thinned(cases, stride) {
  return process.env.LONG_TESTS ? cases : cases.filter((_, at) => at % stride === 0);
}
