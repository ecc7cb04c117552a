/** A date and a time of day, in the form of the reader's locale. */
export function dateAndTime(milliseconds: number): string {
  return new Date(milliseconds).toLocaleString(undefined, {
    dateStyle: "medium",
    timeStyle: "short",
  });
}
