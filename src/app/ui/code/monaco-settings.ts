// Monaco's global settings: its workers, what TypeScript knows of the sandbox, and the two themes.
import * as monaco from "monaco-editor/editor";
import EditorWorker from "monaco-editor/editor/editor.worker?worker";
import * as typescript from "monaco-editor/languages/features/typescript/register";
import TypeScriptWorker from "monaco-editor/languages/features/typescript/ts.worker?worker";
import { CONSOLE_METHODS } from "../../../bodies/host-names";

const FILE_SYSTEM = `declare module "node:fs" {
  export function closeSync(descriptor: number): void;
  export function existsSync(path: string): boolean;
  export function mkdirSync(path: string, options: object): void;
  export function openSync(path: string, flags: string): number;
  export function readFileSync(path: string): Uint8Array;
  export function readSync(descriptor: number, into: Uint8Array, ...range: (number | null)[]): number;
  export function writeFileSync(path: string | number, text: string): void;
}`;

function configureTypeScript(): void {
  const defaults = typescript.typescriptDefaults;
  // There is no DOM library, since completion should offer only what the sandbox has.
  defaults.setCompilerOptions({
    strict: true,
    target: typescript.ScriptTarget.ESNext,
    module: typescript.ModuleKind.ESNext,
    lib: ["lib.es2023.d.ts"],
    allowNonTsExtensions: true,
  });
  // The app asks for the errors itself, and chooses which of them to mark.
  defaults.setDiagnosticsOptions({
    noSemanticValidation: true,
    noSyntaxValidation: true,
    noSuggestionDiagnostics: true,
  });
  const methods = CONSOLE_METHODS.map((name) => `${name}(...values: unknown[]): void;`);
  defaults.addExtraLib(`declare const console: { ${methods.join(" ")} };`, "file:///sandbox.d.ts");
  defaults.addExtraLib(FILE_SYSTEM, "file:///files.d.ts");
}

/** Monaco cannot read CSS variables, so these repeat or approximate the colours of base.css. */
const PALETTES = {
  light: {
    base: "vs",
    panel: "#ffffff",
    muted: "#5d5f75",
    keyword: "5148d0",
    string: "116b44",
    number: "9a4a00",
    type: "0b6785",
  },
  dark: {
    base: "vs-dark",
    panel: "#1b1c23",
    muted: "#b4b6c8",
    keyword: "b4b0ff",
    string: "8fe3b8",
    number: "f5c66b",
    type: "7fd3f0",
  },
} as const;

function defineThemes(): void {
  for (const [name, palette] of Object.entries(PALETTES)) {
    const { base, panel, muted, keyword, string, number, type } = palette;
    const colours = { keyword, string, number, "type.identifier": type, comment: muted.slice(1) };
    monaco.editor.defineTheme(name, {
      base,
      inherit: true,
      rules: Object.entries(colours).map(([token, foreground]) => ({ token, foreground })),
      colors: {
        "editor.background": panel,
        "editorLineNumber.foreground": muted,
        "editorLineNumber.dimmedForeground": muted,
      },
    });
  }
}

function followPageTheme(): void {
  const page = document.documentElement;
  const apply = (): void => monaco.editor.setTheme(page.dataset.theme ?? "light");
  apply();
  new MutationObserver(apply).observe(page, { attributeFilter: ["data-theme"] });
}

export function setUpMonaco(): void {
  self.MonacoEnvironment = {
    getWorker: (_, label) => (label === "typescript" ? new TypeScriptWorker() : new EditorWorker()),
  };
  configureTypeScript();
  defineThemes();
  followPageTheme();
  void document.fonts
    .load('12px "JetBrains Mono Variable"')
    .then(() => monaco.editor.remeasureFonts());
}
