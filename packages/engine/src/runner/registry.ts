import type { Method } from "../contract/method.js";
import type { MethodName } from "../contract/names.js";
import { genetic, genetic2016 } from "../genetic/genetic.js";
import { amsterdam } from "../mechanisms/amsterdam.js";
import { boston } from "../mechanisms/boston.js";
import { daMtb, daStb } from "../mechanisms/deferred-acceptance.js";
import { eadam } from "../mechanisms/eadam.js";
import { optimal } from "../mechanisms/optimal.js";
import { rsd } from "../mechanisms/rsd.js";
import { ttc } from "../mechanisms/ttc.js";

export const REGISTRY: Readonly<Record<MethodName, Method>> = {
  genetic,
  "genetic-2016": genetic2016,
  optimal,
  rsd,
  "da-stb": daStb,
  "da-mtb": daMtb,
  boston,
  ttc,
  eadam,
  amsterdam,
};
