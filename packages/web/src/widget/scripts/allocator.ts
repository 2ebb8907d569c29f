import { Allocator } from "../allocator/element.js";
import { define } from "../widget-element.js";

define("schoolmatch-allocator", Allocator);
