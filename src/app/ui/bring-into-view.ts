// Scrolling that stays inside the app. `scrollIntoView` would also scroll a page that embeds it.

/**
 * How far to scroll so that `start` to `end` lies within `from` to `to`. If it is too long for
 * that, its start is what shows.
 */
function overshoot(start: number, end: number, from: number, to: number): number {
  return start < from ? start - from : Math.max(0, Math.min(end - to, start - from));
}

/** Scrolls the element's nearest scroller just far enough to show it. */
export function bringIntoView(element: Element | null | undefined): void {
  let scroller = element?.parentElement;
  while (scroller && !/auto|scroll/.test(getComputedStyle(scroller).overflow))
    scroller = scroller.parentElement;
  if (!element || !scroller) return;
  const { top, bottom, left, right } = element.getBoundingClientRect();
  const pane = scroller.getBoundingClientRect();
  const margin = parseFloat(getComputedStyle(element).scrollMarginTop);
  scroller.scrollTop += overshoot(
    top - margin,
    bottom + margin,
    pane.top,
    pane.top + scroller.clientHeight,
  );
  scroller.scrollLeft += overshoot(left, right, pane.left, pane.left + scroller.clientWidth);
}
