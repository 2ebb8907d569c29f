import { ChancesWidget } from "../chances/element.js";
import { RenderedElement } from "../rendered-element.js";

RenderedElement.define("schoolmatch-chances", ChancesWidget);
