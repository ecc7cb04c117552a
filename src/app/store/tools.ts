// The second stage of the page: see `../tools`.
import { create } from "zustand";
import type * as Tools from "../tools";

/** Undefined until they have loaded. Not `lazy`, since React holds back what follows a fallback for 300 ms. */
export const useTools = create<typeof Tools | undefined>(() => undefined);
