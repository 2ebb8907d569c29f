#!/usr/bin/env node
import { loadChunk } from "./chunks.js";

loadChunk("./main.js");
