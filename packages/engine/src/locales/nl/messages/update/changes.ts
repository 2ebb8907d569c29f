import type { CHANGE_WORDS as ENGLISH } from "../../../en/messages/update/changes.js";

export const CHANGE_WORDS: typeof ENGLISH = {
  headers: {
    student: "Leerling",
    name: "Naam",
    kind: "Wijziging",
    from: "Van",
    fromRank: "Was voorkeur",
    to: "Naar",
    toRank: "Is voorkeur",
    reason: "Reden",
  },
  kinds: {
    withdrew: "afgemeld",
    late: "na-aanmelding",
    placed: "alsnog geplaatst",
    "moved-up": "hogere voorkeur",
    "moved-aside": "gelijke voorkeur",
    pinned: "vaste school",
  },
};
