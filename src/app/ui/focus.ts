// Gives the keyboard's focus back when a dialog or a menu closes.

let opener: Element | null = null;

/** A menu stands for its button, and a dialog that leads to another for whatever opened the first. */
export function rememberFocus(): void {
  const active = document.activeElement;
  const menu = active?.closest("[role=menu]");
  if (active === document.body || active?.closest("[role=dialog]")) return;
  opener = menu ? (document.getElementById(menu.getAttribute("aria-labelledby") ?? "") ?? opener) : active;
}

/** Leaves the focus alone if the closing action has put it somewhere. */
export function restoreFocus(closing: Event): void {
  closing.preventDefault();
  if (document.activeElement === document.body && (opener instanceof HTMLElement || opener instanceof SVGElement))
    opener.focus({ preventScroll: true });
  if (!document.activeElement?.closest("[role=dialog]")) opener = null;
}
