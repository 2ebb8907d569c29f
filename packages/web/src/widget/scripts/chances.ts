import { ChancesWidget } from "../chances/element.js";
import { define } from "../widget-element.js";

define("schoolmatch-chances", ChancesWidget);
