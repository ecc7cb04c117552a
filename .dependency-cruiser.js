// The folder-layering rule: a folder of src/ imports only from the rows above its own.
const LAYERS = [
  ["types"],
  ["codegen"],
  ["bodies"],
  ["mechanisms"],
  ["nodes"],
  ["document"],
  ["compiler"],
  ["sandbox"],
  ["formats"],
  ["library"],
  ["app", "cli"],
];

const layering = LAYERS.flatMap((row, index) =>
  row.map((folder) => ({
    name: `${folder}-imports-only-from-above`,
    severity: "error",
    from: { path: `^src/${folder}/` },
    to: { path: "^src/", pathNot: `^src/(${[...LAYERS.slice(0, index).flat(), folder].join("|")})/` },
  })),
);

export default {
  forbidden: [
    ...layering,
    {
      // What a cycle does depends on which file loads first, and that differs between the build and the dev server.
      name: "no-cycles",
      severity: "error",
      from: { path: "^src/" },
      to: { circular: true, viaOnly: { dependencyTypesNot: ["type-only", "dynamic-import"] } },
    },
    {
      name: "react-stays-in-app",
      severity: "error",
      from: { path: "^src/", pathNot: "^src/app/" },
      to: { path: "node_modules/(@types/)?(react|@xyflow|monaco-editor|zustand|radix-ui|lucide-react)" },
    },
    {
      name: "node-stays-in-cli",
      severity: "error",
      from: { path: "^src/", pathNot: "^src/(cli|codegen/runtime)/" },
      to: { dependencyTypes: ["core"] },
    },
  ],
  options: {
    exclude: "\\.test\\.ts$|/testing/|/snapshots/",
    doNotFollow: "node_modules",
    tsPreCompilationDeps: true,
    tsConfig: { fileName: "tsconfig.json" },
    enhancedResolveOptions: { exportsFields: ["exports"], conditionNames: ["import", "default"] },
  },
};
