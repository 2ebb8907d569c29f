export const TACTICS = ["shorten", "pad", "skip", "befriend"] as const;

/**
 * `shorten` lists the first choice only. `pad` follows it with the most oversubscribed schools. `skip`
 * leaves out a long shot, to put a school with better odds first. `befriend` keeps the list, and names a
 * stranger with the same first choice as a friend.
 */
export type Tactic = (typeof TACTICS)[number];
