import { loadChunk } from "./chunks.js";

loadChunk("./thread-main.js");
