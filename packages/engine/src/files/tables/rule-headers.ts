// The headers of admission rules, and those that come close to one.
import { distance } from "fastest-levenshtein";
import type { Cell } from "../sheets/sheet.js";
import { foldHeader, type TableName } from "./headers.js";

interface RuleHeader {
  /** The folded headers that are read as this rule. */
  readonly exact: RegExp;
  /** Folded headers from which one slip is taken for a typing error. */
  readonly usual: string;
}

const SEATS = "(?:capacity|capaciteit|seats|places|plaatsen|max|maximum|limit|limiet)";
const INSTITUTION = "(?:institution|institutional|instellings?)";
const PEOPLE =
  "(?:students|pupils|participants|enroll?ment|(?:group|class)?size|seats|places|capacity|leerlingen|studenten|deelnemers|(?:groeps|klas)?grootte|bezetting|plaatsen|capaciteit)";

const SCHOOL_RULES = {
  minimum: {
    exact: new RegExp(
      `^min(?:imum|imaa?l|imale)?(?:aantal|(?:number|no|nr)(?:of)?)?${PEOPLE}?(?:aantal)?$`,
    ),
    usual:
      "minimum minimaal minimumsize minimumstudents minimumaantal minimaalaantal mindeelnemers minimumdeelnemers minimumaantaldeelnemers minimumaantalleerlingen",
  },
  institutionCapacity: {
    exact: new RegExp(
      `^(?:${INSTITUTION}${SEATS}|${SEATS}(?:of|per|van)?(?:the|de)?${INSTITUTION})$`,
    ),
    usual: "institutioncapacity capaciteitinstelling instellingscapaciteit",
  },
} as const satisfies Record<string, RuleHeader>;

const STUDENT_RULES = {
  fixedSchool: {
    exact: /^(?:fixed(?:school|at|place|placement)|vaste(?:school|plaats|plek|plaatsing))$/,
    usual: "fixedschool vasteschool",
  },
  guaranteedSchool: {
    exact:
      /^(?:guaranteed?(?:school|at|place|seat)|gegarandeerde?(?:school|plaats|plek)|garantieschool)$/,
    usual: "guaranteedschool gegarandeerdeschool garantieschool",
  },
  refusedBy: {
    exact:
      /^(?:(?:refused|rejected)(?:by|at)(?:schools?)?|(?:geweigerd|afgewezen)(?:door|bij)(?:school|scholen)?)$/,
    usual: "refusedby rejectedby geweigerddoor afgewezendoor",
  },
} as const satisfies Record<string, RuleHeader>;

export const RULE_HEADERS = {
  schools: SCHOOL_RULES,
  demand: SCHOOL_RULES,
  students: STUDENT_RULES,
  priorities: {},
  allocation: {},
  levels: {},
} as const satisfies Record<TableName, Record<string, RuleHeader>>;

const RESERVED = "reserved_";
/** Stands in messages for the column of any group. */
export const ANY_RESERVED = `${RESERVED}GROUP`;

const RESERVED_WORDS = ["reserved", "gereserveerd", "gereserveerde"];
const VERBATIM = /^(?:reserved|gereserveerd)_(.+)$/is;
const IN_WORDS =
  /^(?:reserved|gereserveerde?)(?: (?:seats|places|plaatsen))?(?: (?:for|voor))?(?:\s*[([](.+)[)\]]|\s*[-–:.]\s*(.+)|\s+(.+))$/is;
const NO_GROUP = /^(?:seats|places|plaatsen|for|voor|\?+)$/i;

/** Our name for the column of a group's reserved seats. */
export function reservedColumn(group: string): string {
  return RESERVED + group;
}

/** The reverse. Undefined for the name of any other column. */
export function groupOfColumn(name: string): string | undefined {
  return (name.startsWith(RESERVED) && name.slice(RESERVED.length)) || undefined;
}

export function hasReserves(table: TableName): boolean {
  return RULE_HEADERS[table] === SCHOOL_RULES;
}

export function isRuleColumn(name: string, table: TableName): boolean {
  return Object.hasOwn(RULE_HEADERS[table], name) || groupOfColumn(name) !== undefined;
}

/** Our name for the rule that a header stands for. A group keeps the spelling that it has there. */
export function ruleIn(header: Cell, table: TableName): string | undefined {
  const folded = foldHeader(header);
  const [name] = rulesOf(table).find(([, { exact }]) => exact.test(folded)) ?? [];
  if (name !== undefined || !hasReserves(table)) return name;
  const match = VERBATIM.exec(String(header)) ?? IN_WORDS.exec(String(header));
  const group = match?.slice(1).find(Boolean)?.trim();
  return group && !NO_GROUP.test(group) ? reservedColumn(group) : undefined;
}

/** The same for a header with a typing error, or for reserved seats without a group. */
export function ruleNear(header: Cell, table: TableName): string | undefined {
  const folded = foldHeader(header);
  const isNear = (usual: string): boolean => isSlip(folded, usual);
  // "Maximum" is only two letters from "minimum".
  const [name] =
    rulesOf(table).find(([, { usual }]) => !/^max/.test(folded) && usual.split(" ").some(isNear)) ??
    [];
  if (name !== undefined || !hasReserves(table)) return name;
  const first = foldHeader(String(header).split(/[^\p{L}]/u, 1)[0]);
  const isReserved = RESERVED_WORDS.some((word) => first.startsWith(word) || isSlip(first, word));
  return isReserved ? ANY_RESERVED : undefined;
}

/** Whether a column must be kept from passing for a choice, an id, a name or the seats. */
export function speaksOfRule(header: Cell, table: TableName): boolean {
  return (ruleIn(header, table) ?? ruleNear(header, table)) !== undefined;
}

function rulesOf(table: TableName): [string, RuleHeader][] {
  return Object.entries<RuleHeader>(RULE_HEADERS[table]);
}

const LONG_HEADER = 14;

/** Stricter than `closestName`, to which "last school" would be a misspelt "vaste school". */
function isSlip(text: string, meant: string): boolean {
  if (Math.abs(text.length - meant.length) > 2) return false;
  const edits = distance(text, meant);
  const lettersOf = (word: string): string => [...word].sort().join("");
  return (
    edits < 2 ||
    (edits === 2 && (meant.length >= LONG_HEADER || lettersOf(text) === lettersOf(meant)))
  );
}
