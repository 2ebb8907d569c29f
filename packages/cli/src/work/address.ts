import { refuse } from "@schoolmatch/engine/private/problems";
import { type CommandFault, commandProblem } from "../problems.js";

export const QUEUE_VARIABLE = "SCHOOLMATCH_QUEUE";

/** The value of `--queue`: true where the flag stands alone. */
export type QueueFlag = string | true;

export interface Address {
  /** With the password, and so only for connecting. */
  readonly url: string;
  /** For messages. */
  readonly name: string;
  readonly database: number;
  readonly hasPassword: boolean;
}

/** Only the flag makes a command read the variable, so that no data leaves by a forgotten setting. */
export function readAddress(flag: QueueFlag): Address {
  const url = flag === true ? process.env[QUEUE_VARIABLE] : flag;
  const variable = flag === true ? QUEUE_VARIABLE : undefined;
  if (variable && !url) refuseAddress({ code: "no-queue-address", params: { variable } });
  if (!url || !/^rediss?:\/\/./.test(url))
    refuseAddress({ code: "not-a-redis-address", params: { variable } });
  if (hasRawPassword(url)) refuseAddress({ code: "password-not-encoded", params: {} });
  if (!URL.canParse(url)) refuseAddress({ code: "not-a-redis-address", params: { variable } });

  const { protocol, host, password, pathname, searchParams } = new URL(url);
  const digits = pathname.slice(1) || (searchParams.get("db") ?? "");
  if (!/^\d*$/.test(digits)) refuseAddress({ code: "not-a-database", params: {} });
  const database = Number(digits);
  return {
    url,
    name: `${protocol}//${host}${database === 0 ? "" : `/${database}`}`,
    database,
    hasPassword: password !== "" || searchParams.has("password"),
  };
}

/** A raw `/`, `?` or `#` ends the host early, so that part of the password would be taken for it. */
function hasRawPassword(url: string): boolean {
  const withoutQueried = url.replace(/([?&])(username|password)=[^&]*/g, "$1");
  const [, credentials = ""] = /\/\/(.*)@/s.exec(withoutQueried) ?? [];
  try {
    decodeURIComponent(credentials);
    return /[/?#]/.test(credentials);
  } catch {
    return true;
  }
}

function refuseAddress(fault: CommandFault): never {
  return refuse(commandProblem({ option: "queue", ...fault }));
}
