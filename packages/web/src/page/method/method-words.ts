import type { MethodName } from "@schoolmatch/engine";
import { texts, words } from "../language.js";
import type { Facts } from "../types.js";

type MethodWords = Record<MethodName, readonly [title: string, words: string]>;

/** For a reader who has never heard of these methods. */
export const METHOD_WORDS: Readonly<MethodWords> = texts<MethodWords>(
  {
    genetic: [
      "Best result in total",
      "Places as many students as possible, as high on their lists as it can. Keeps twins together, and can weigh friends and balance.",
    ],
    optimal: [
      "Exact optimum",
      "The same aim, solved exactly. It cannot take twins, friends or balance into account.",
    ],
    "da-stb": [
      "One lottery",
      "Every student draws one number. Priority goes first, then the luckiest.",
    ],
    amsterdam: [
      "Amsterdam's procedure",
      "One lottery, priority at the first choice only, and a few extra seats for students with a complete list.",
    ],
    rsd: ["Lottery without priority", "Students choose in the order of the lottery."],
    "da-mtb": [
      "A lottery per school",
      "Fewer first choices, fewer students far down their list. It leaves students who would gladly swap.",
    ],
    boston: [
      "First choices first",
      "Many first choices, but aiming high is risky: the second choice may be full by then.",
    ],
    ttc: [
      "Lottery with trading",
      "Students may trade the seat that their priority gives them for one that they prefer.",
    ],
    eadam: [
      "Lottery, then exchanges",
      "One lottery, followed by exchanges in which everyone gains.",
    ],
    "genetic-2016": [
      "The algorithm of 2016",
      "The original genetic algorithm, for comparison. Too weak for a whole city.",
    ],
  },
  {
    genetic: [
      "Beste totaalresultaat",
      "Plaatst zo veel mogelijk leerlingen, zo hoog mogelijk op hun lijst. Houdt tweelingen bij elkaar en kan rekening houden met vrienden en spreiding.",
    ],
    optimal: [
      "Exact optimum",
      "Hetzelfde doel, exact uitgerekend. Houdt geen rekening met tweelingen, vrienden of spreiding.",
    ],
    "da-stb": [
      "Eén loting",
      "Elke leerling krijgt één lotnummer. Wie voorrang heeft gaat voor, daarna het laagste nummer.",
    ],
    amsterdam: [
      "De Amsterdamse procedure",
      "Eén loting, voorrang alleen bij de eerste voorkeur, en enkele extra plaatsen voor wie een volledige lijst inlevert.",
    ],
    rsd: ["Loting zonder voorrang", "Leerlingen kiezen op volgorde van lotnummer."],
    "da-mtb": [
      "Een loting per school",
      "Minder eerste voorkeuren, maar ook minder leerlingen laag op hun lijst. Er blijven leerlingen over die graag zouden ruilen.",
    ],
    boston: [
      "Eerste voorkeuren eerst",
      "Veel eerste voorkeuren, maar hoog inzetten is riskant: de tweede voorkeur kan dan al vol zijn.",
    ],
    ttc: [
      "Loting met ruilen",
      "Leerlingen mogen de plaats waarop ze voorrang hebben ruilen voor een die ze liever willen.",
    ],
    eadam: [
      "Loting, daarna ruilen",
      "Eén loting, gevolgd door ruilen waar alle betrokkenen beter van worden.",
    ],
    "genetic-2016": [
      "Het algoritme uit 2016",
      "Het oorspronkelijke genetische algoritme, ter vergelijking. Te zwak voor een hele stad.",
    ],
  },
);

export const MAIN_METHODS: readonly MethodName[] = ["genetic", "optimal", "da-stb", "amsterdam"];

export function cannotKeep(name: MethodName, { unkept }: Facts): string | undefined {
  const own = unkept.find(({ method }) => method === name);
  return own && `${words().cannotKeep({ ...own, method: METHOD_WORDS[name][0] })}.`;
}
