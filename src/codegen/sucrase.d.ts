// Sucrase ships types for its parser, but in another folder than the parser itself.

declare module "sucrase/dist/parser/index.js" {
  export * from "sucrase/dist/types/parser/index";
}

declare module "sucrase/dist/parser/tokenizer/index.js" {
  export * from "sucrase/dist/types/parser/tokenizer/index";
}

declare module "sucrase/dist/parser/tokenizer/types.js" {
  export * from "sucrase/dist/types/parser/tokenizer/types";
}
