// The playground's types as they were last checked.
import type { Hierarchy } from "../../types/hierarchy";
import { useEditor } from "../store/editor";

export function useHierarchy(): Hierarchy {
  return useEditor((state) => state.compiled.definitions.hierarchy);
}
