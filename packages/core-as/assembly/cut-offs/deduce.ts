// What the ranges of some schools imply for those of others. The engine's `narrow.ts` reasons alike, before any search.
import { Network } from "./network";
import { setRange } from "./restrict";

/** Narrows the ranges until none follows from the others. */
export function deduceRanges(network: Network): void {
  const count = network.tree.root;
  for (let school = 0, calm = 0; calm < count; school = (school + 1) % count)
    calm = deduceRange(network, school) ? 0 : calm + 1;
}

/**
 * A school with room for all who can come, down to some class, serves those. One that is filled by those who can get
 * nothing as good admits no weaker class. Gives whether its range changed.
 */
function deduceRange(network: Network, school: i32): bool {
  const lists = network.lists;
  const seats = network.tree.most[school];
  const end = lists.schoolStart[school + 1];
  let serves = network.now.serves[school];
  let admits = network.now.admits[school];
  if (serves === admits) return false;
  let coming = 0;
  let insisting = 0;
  let application = lists.schoolStart[school];
  for (let own = 0; own < admits; own++) {
    for (; application < end && lists.classOf[lists.bySchool[application]] === own; application++) {
      const entry = lists.bySchool[application];
      if (entry > network.lastEntry[lists.student[entry]]) continue;
      coming++;
      if (isOnlyBest(network, entry)) insisting++;
    }
    if (network.fillsUp && coming <= seats && serves <= own) serves = own + 1;
    if (insisting >= seats && serves <= own) admits = own;
  }
  network.work += 2 * (application - lists.schoolStart[school]);
  if (serves === network.now.serves[school] && admits === network.now.admits[school]) return false;
  setRange(network, school, serves, admits);
  return true;
}

function isOnlyBest(network: Network, entry: i32): bool {
  const lists = network.lists;
  const start = lists.start[lists.student[entry]];
  for (let other = start; lists.tier[other] <= lists.tier[entry]; other++) {
    if (other !== entry && network.nodeOf[other] !== network.nodeCount) return false;
  }
  return true;
}
