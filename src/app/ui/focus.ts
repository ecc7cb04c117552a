// The keyboard's focus: giving it back when a dialog or a menu closes, and telling whether it is
// in a text field.

/** What had the focus before the open dialog or menu. */
let opener: Element | null = null;

/**
 * Notes where the focus is to return. From inside a menu, that is the menu's button. When one
 * dialog leads to another, it is still whatever opened the first.
 */
export function rememberFocus(): void {
  const active = document.activeElement;
  const menu = active?.closest("[role=menu]");
  if (active === document.body || active?.closest("[role=dialog]")) return;
  opener = menu
    ? (document.getElementById(menu.getAttribute("aria-labelledby") ?? "") ?? opener)
    : active;
}

/** Gives the focus back to what `rememberFocus` noted, unless it has been put somewhere since. */
export function restoreFocus(closing: Event): void {
  closing.preventDefault();
  if (
    document.activeElement === document.body &&
    (opener instanceof HTMLElement || opener instanceof SVGElement)
  )
    opener.focus({ preventScroll: true });
  if (!document.activeElement?.closest("[role=dialog]")) opener = null;
}

const TAKES_TEXT =
  "textarea, input:not([type=checkbox], [type=range], [type=radio]), .editable-code";

export function isTyping(target: EventTarget | null): boolean {
  return target instanceof Element && target.closest(TAKES_TEXT) !== null;
}
