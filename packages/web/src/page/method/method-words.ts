import type { MethodName } from "@schoolmatch/engine";
import { T, words } from "../language.js";
import type { Facts } from "../types.js";

export const MAIN_METHODS: readonly MethodName[] = ["genetic", "optimal", "da-stb", "amsterdam"];

export function cannotKeep(name: MethodName, { unkept }: Facts): string | undefined {
  const own = unkept.find(({ method }) => method === name);
  return own && `${words().cannotKeep({ ...own, method: T.methods[name][0] })}.`;
}
