import type { MethodName } from "../../../solve/contract/names.js";

/** The English ones stand in the methods themselves. */
export const METHOD_DESCRIPTIONS: Readonly<Record<MethodName, string>> = {
  genetic:
    "Een genetisch algoritme dat zo veel mogelijk leerlingen plaatst, met de laagste score die het kan vinden",
  "genetic-2016": "Het genetisch algoritme uit het artikel van 2016; te zwak voor een hele stad",
  optimal:
    "Het exact berekende optimum: eerst zo veel mogelijk leerlingen geplaatst, dan de laagste score",
  rsd: "Loting zonder voorrang: leerlingen kiezen op volgorde van hun lotnummer",
  "da-stb": "Uitgestelde toelating (deferred acceptance), met één loting voor alle scholen",
  "da-mtb":
    "Uitgestelde toelating (deferred acceptance), met een loting per school, zoals in Amsterdam in 2015",
  boston: "Het Boston-mechanisme: eerst alle eerste voorkeuren, zoals in Amsterdam tot en met 2014",
  ttc: "Ruilen in kringen (top trading cycles): leerlingen mogen de plaats ruilen waarop hun voorrang recht geeft",
  eadam:
    "Uitgestelde toelating, gevolgd door ruilen waar alle betrokkenen op vooruitgaan (met instemming van iedereen)",
  amsterdam:
    "De Amsterdamse procedure: voorrang, één loting, en extra plaatsen voor leerlingen met een volledige lijst",
};
