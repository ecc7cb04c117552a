// Sends the keyboard's focus to whatever was just added. Its field is not on the page yet when the
// focus is asked for, so the request waits for it.
import { useEffect, useRef } from "react";
import type { RefObject } from "react";
import { create } from "zustand";

/**
 * The name of a type, an operation or a subflow; a type's declaration line; the open body; a
 * parameter's name.
 */
export type FocusTarget = "name" | "line" | "body" | `parameter ${number}`;

const useWanted = create<FocusTarget | undefined>(() => undefined);
/** A request that nothing takes up must not catch the next thing that opens. */
const EXPIRY_MS = 3_000;
let expiry: ReturnType<typeof setTimeout> | undefined;

export function requestFocus(target: FocusTarget | undefined): void {
  clearTimeout(expiry);
  useWanted.setState(target, true);
  if (target) expiry = setTimeout(() => requestFocus(undefined), EXPIRY_MS);
}

export function useIsFocusWanted(target: FocusTarget): boolean {
  return useWanted((wanted) => wanted === target);
}

/** For a text field. Its text is selected, so that typing replaces it. */
export function useFocusOnRequest(target: FocusTarget): RefObject<HTMLInputElement | null> {
  const field = useRef<HTMLInputElement>(null);
  const isWanted = useIsFocusWanted(target);
  useEffect(() => {
    if (!isWanted) return;
    field.current?.focus();
    field.current?.select();
    requestFocus(undefined);
  }, [isWanted]);
  return field;
}
