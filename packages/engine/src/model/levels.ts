import { foldName } from "../base/text.js";
import type { School } from "./input.js";

export function admitsLevel(school: School, level: string | undefined): boolean {
  const { levels } = school;
  if (!level || !Array.isArray(levels) || levels.length === 0 || levels.includes(level))
    return true;
  return levels.some((admitted) => foldName(String(admitted)) === foldName(level));
}
