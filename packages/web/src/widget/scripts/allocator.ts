import { Allocator } from "../allocator/element.js";
import { RenderedElement } from "../rendered-element.js";

RenderedElement.define("schoolmatch-allocator", Allocator);
