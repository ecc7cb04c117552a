// The folder-layering rule: a folder of src/ imports only from the rows above its own.
const LAYERS = [
  ["types"],
  ["codegen"],
  ["bodies"],
  ["mechanisms"],
  ["java"],
  ["nodes"],
  ["document"],
  ["compiler"],
  ["sandbox"],
  ["replay"],
  ["formats"],
  ["library"],
  ["app", "cli"],
];

/** The same within the app. A panel may not import another, either. */
const APP_LAYERS = [["ui", "state"], ["kinds"], ["panels"], ["shell"]];

const rulesFor = (root, layers) =>
  layers.flatMap((row, index) =>
    row.map((folder) => ({
      name: `${folder}-imports-only-from-above`,
      severity: "error",
      from: { path: `^${root}${folder}/` },
      to: {
        path: `^${root}`,
        pathNot: `^${root}(${[...layers.slice(0, index).flat(), folder].join("|")})/`,
      },
    })),
  );

export default {
  forbidden: [
    ...rulesFor("src/", LAYERS),
    ...rulesFor("src/app/", APP_LAYERS),
    {
      name: "panels-stay-apart",
      severity: "error",
      from: { path: "^src/app/panels/([^/]+)/" },
      to: { path: "^src/app/panels/", pathNot: "^src/app/panels/$1/" },
    },
    {
      // What a cycle does depends on which file loads first, and that differs between the build and
      // the dev server.
      name: "no-cycles",
      severity: "error",
      from: { path: "^src/" },
      to: { circular: true, viaOnly: { dependencyTypesNot: ["type-only", "dynamic-import"] } },
    },
    {
      name: "java-loads-lazily",
      severity: "error",
      from: { path: "^src/", pathNot: "^src/java/" },
      to: { path: "^src/java/", dependencyTypesNot: ["type-only", "dynamic-import"] },
    },
    {
      name: "react-stays-in-app",
      severity: "error",
      from: { path: "^src/", pathNot: "^src/app/" },
      to: {
        path: "node_modules/(@types/)?(react|@xyflow|monaco-editor|zustand|radix-ui|lucide-react)",
      },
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
