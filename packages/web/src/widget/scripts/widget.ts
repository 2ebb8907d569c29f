import "./allocator.js";
import "./chances.js";
