// Builds the app into dist/app and, with --ssr, the command line into dist/cli. Vitest reads this file too.
import react from "@vitejs/plugin-react";
import { defineConfig } from "vitest/config";

export default defineConfig(({ isSsrBuild }) => ({
  base: "./",
  plugins: [react()],
  worker: { format: "es" },
  build: isSsrBuild
    ? {
        outDir: "dist/cli",
        target: "node20",
        copyPublicDir: false,
        rolldownOptions: {
          input: { main: "src/cli/main.ts", worker: "src/cli/worker.ts" },
          output: { chunkFileNames: "[name]-[hash].js" },
        },
      }
    : // Monaco is large, and loads lazily.
      {
        outDir: "dist/app",
        assetsInlineLimit: 0,
        chunkSizeWarningLimit: 8_000,
        reportCompressedSize: false,
        rolldownOptions: { onLog: (level, log, report) => log.code !== "MODULE_LEVEL_DIRECTIVE" && report(level, log) },
      },
  test: { include: ["src/**/*.test.ts"], testTimeout: 300_000 },
}));
