/** For the list of changes. In English it has the names that programs know. */
export const CHANGE_WORDS = {
  headers: {
    student: "student",
    name: "name",
    kind: "change",
    from: "from",
    fromRank: "from_rank",
    to: "to",
    toRank: "to_rank",
    reason: "reason",
  },
  kinds: {
    withdrew: "withdrew",
    late: "late",
    placed: "placed",
    "moved-up": "moved-up",
    "moved-aside": "moved-aside",
    pinned: "pinned",
  },
};
