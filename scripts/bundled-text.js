// `import text from "./file.ts?bundled"` gives that module, with all that it imports, as one small
// script. The sandbox's own code comes this way, since QuickJS parses it anew for every run.
import { build } from "vite";

const QUERY = "?bundled";

export function bundledText() {
  return {
    name: "bundled-text",
    async load(id) {
      if (!id.endsWith(QUERY)) return undefined;
      const { output } = await build({
        configFile: false,
        logLevel: "warn",
        publicDir: false,
        build: {
          write: false,
          target: "es2023",
          modulePreload: false,
          rolldownOptions: { input: id.slice(0, -QUERY.length), preserveEntrySignatures: "strict" },
        },
      });
      const [{ code, moduleIds }] = output;
      for (const file of moduleIds) this.addWatchFile(file);
      return `export default ${JSON.stringify(code)};`;
    },
  };
}
