// Opens and closes the inspector.
import { select, useEditor } from "./editor";
import { dismissPaletteSheet, useView } from "./view";

export function showOverview(): void {
  select({});
  dismissPaletteSheet();
  useView.setState({ showsOverview: true });
}

export function closeInspector(): void {
  select({});
  useView.setState({ showsOverview: false });
}

/** Whether the inspector has anything to show. */
export function useIsInspecting(): boolean {
  const hasSubject = useEditor(
    ({ selection: { place, nodes, wires }, playground }) =>
      nodes.length > 1 ||
      wires.some((wire) => wire < playground.wires.length) ||
      playground.nodes.some(({ id }) => id === place.node) ||
      playground.types.some(({ name }) => name === place.type) ||
      playground.operations.some(({ name }) => name === place.operation),
  );
  return useView((state) => state.showsOverview === true) || hasSubject;
}
