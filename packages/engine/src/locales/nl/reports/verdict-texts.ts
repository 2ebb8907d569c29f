// What a comparison shows, always in one sentence.

import type * as english from "../../en/reports/verdict-texts.js";
import { capitalise, formatCount, listWith } from "../messages/phrases.js";

function names(methods: readonly english.Named[]): string {
  const all = methods.map(({ method, weight }) =>
    weight === undefined ? method : `${method} met gewicht ${formatCount(weight)}`,
  );
  return listWith("en", all);
}

function figures(side: english.Side): string {
  const { methods, unplaced, offList, meanRank, passedOver, splitTwins, friendsTogether } = side;
  const parts = [
    unplaced ? `${unplaced} zonder plaats` : "iedereen geplaatst",
    offList && `${offList} buiten de eigen lijst`,
    meanRank && `gemiddelde voorkeur ${meanRank}`,
    passedOver && `${passedOver} met voorrang gepasseerd`,
    splitTwins && `gescheiden tweelingen ${splitTwins}`,
    friendsTogether && `vriendengroepen samen ${friendsTogether}`,
    methods.some(({ method }) => method === "amsterdam") && "amsterdam mag plaatsen toevoegen",
  ];
  return `(${parts.filter(Boolean).join(", ")})`;
}

function described(side: english.Side): string {
  return `${names(side.methods)} ${figures(side)}`;
}

function gaming(methods: readonly english.Named[]): string {
  const safe = methods.filter(({ strategyProof }) => strategyProof);
  const which = [methods[0].method, "beide", "al deze methoden"][Math.min(methods.length, 3) - 1];
  if (safe.length === 0) return `bij ${which} kan een strategische lijst lonen`;
  if (safe.length === methods.length) return `bij ${which} loont een strategische lijst nooit`;
  return `een strategische lijst loont nooit bij ${names(safe)}, maar kan lonen bij ${methods.length - safe.length === 1 ? names(methods.filter((one) => !safe.includes(one))) : "de andere"}`;
}

function sentence({ absent }: english.Circumstances, text: string): string {
  return absent
    ? `De methode ${absent.method} ${absent.isLeftOut ? "kan niet alle regels aan" : "is niet uitgevoerd"}; ${text}.`
    : `${capitalise(text)}.`;
}

function judged(circumstances: english.Circumstances, finding: string, caution: string): string {
  const { oneDraw, someLeftOut, offList, byHand, absent } = circumstances;
  const criteria = `het aantal geplaatste leerlingen${byHand ? " (vóór handmatige plaatsing)" : ""}${offList ? ", dan het aantal binnen de eigen lijst" : ""} en daarna de gemiddelde voorkeur`;
  const without =
    someLeftOut && !absent?.isLeftOut
      ? " (methoden die niet alle regels aankunnen, doen niet mee)"
      : "";
  return sentence(
    circumstances,
    `${finding}, gelet op ${criteria}${oneDraw ? " in slechts één loting" : ""}${without}; ${caution}`,
  );
}

export const VERDICT_TEXTS: typeof english.VERDICT_TEXTS = {
  verdictAlone: ({ only, ...rest }) =>
    sentence(
      rest,
      `er valt niets te vergelijken, want alleen ${described(only)} ${rest.someLeftOut ? "blijft over" : "is uitgevoerd"}${rest.byHand ? ", waarna nog handmatig wordt geplaatst" : ""}; ${gaming(only.methods)}`,
    ),
  verdictSweep: ({ sweep, from, to, ...rest }) =>
    sentence(
      rest,
      `${rest.oneDraw ? "bij deze ene loting" : "gemiddeld"} is het aantal ${sweep === "friendsWeight" ? "vriendengroepen op één school" : "leerlingen buiten de spreidingsmarge"} ${from.gained} bij gewicht ${formatCount(from.weight)} ${figures(from)} en ${to.gained} bij gewicht ${formatCount(to.weight)} ${figures(to)}; ${gaming(to.methods)}`,
    ),
  verdictLevel: ({ all, chosen, ...rest }) =>
    judged(
      rest,
      `geen enkele methode is duidelijk de beste${chosen ? `, ook ${chosen.method} niet` : ""} ${figures(all)}`,
      gaming(chosen ? [chosen] : all.methods),
    ),
  verdictBehind: ({ chosen, better, ...rest }) =>
    judged(
      rest,
      `de methode ${described(chosen)} doet het minder goed dan ${described(better)}`,
      gaming([...chosen.methods, ...better.methods]),
    ),
  verdictBest: ({ best, equals, alternative, ...rest }) => {
    const standing =
      best.methods.length > 1
        ? `de methoden ${names(best.methods)} geven de beste uitkomst ${figures(best)}, zonder duidelijk onderling verschil`
        : `de methode ${equals.length > 0 ? `${described(best)} hoort met ${names(equals)} bij de beste` : `${names(best.methods)} geeft de beste uitkomst ${figures(best)}`}`;
    const otherwise = alternative
      ? `, bij ${names(alternative.methods)} niet ${figures(alternative)}`
      : "";
    return judged(rest, standing, gaming(best.methods) + otherwise);
  },
};
