// Compiles a playground with the full search for gaps and ties, away from the page's thread.
import { compile } from "../../compiler";
import type { Playground } from "../../document/schema";

onmessage = ({ data }: MessageEvent<Playground>) => postMessage(compile(data).problems);
