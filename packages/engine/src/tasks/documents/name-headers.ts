// Which part of the child's name a header asks for. A header counts only if every word of it is known, so that
// "Name of a sibling" or "Naam huisarts" is left alone without a list of everyone whose name a form may ask.

export type NamePart = "first" | "infix" | "last" | "whole" | "person";

export interface NameHeader {
  readonly part: NamePart;
  /** Whether it says that the name is the child's. */
  readonly isChilds: boolean;
  /** Whether it asks for "your" name, which is a parent's if the form speaks of a child. */
  readonly isReaders: boolean;
}

const CHILD =
  "students?|pupils?|child|childs|applicants?|participants?|candidates?|campers?|learners?|sons?|daughters?|leerlinge?|studente|kind|kindes|zoon|dochter|deelnemer|kandidaat|schulers?|schuelers?|schulerin|schuelerin|sohn(?:es)?|tochter|teilnehmers?|teilnehmerin";

/** A word of a header is one or more of these, as in "Leerlingnaam" or "StudentFirstName". */
const PIECES = {
  child: CHILD,
  first:
    "first|given|fore|christian|preferred|voorna(?:am|men)|roepnaam|voor|vornamen?|rufname|vor|prenom",
  infix: "tussenvoegsels?|voorvoegsels?|tussenv|tussen|tv|namenszusatz|prefix|infix",
  last: "last|surname|family|achternaam|familienaam|geslachtsnaam|nachname|familienname|zuname",
  name: "names?|naam|heet|heisst|called",
  reader: "your|uw|ihr|ihren?|ihres|ihrer|u|sie",
  filler:
    "full|legal|official|what|is|the|of|s|and|or|please|enter|type|you|are|whom?|that|for|being|(?:register|enroll?|apply)(?:ing|ed)?|dat|die|wilt|aanmeld(?:t|en)|inschrij(?:ft|ven)|volledige|officiele|wat|hoe|de|het|van|en|je|jouw|jij|vul|hier|in|vollstandiger|voller|wie|lautet|ist|der|des|und|oder|dein|du",
} as const;

type Piece = keyof typeof PIECES;

const PATTERNS = Object.entries(PIECES).map(
  ([piece, pattern]) => [piece as Piece, new RegExp(`^(?:${pattern})$`)] as const,
);
const SHORTEST_IN_COMPOUND = 4;
const LONGEST_HEADER = 200;
/** A remark in brackets may say anything but whose name it is. */
const SOMEONE_ELSE =
  /parent|guardian|mother|father|friend|sibling|brother|sister|twin|teacher|school|contact|ouder|verzorg|voogd|moeder|vader|vriend|broer|zus|tweeling|leerkracht|mentor|docent|eltern|erzieh|mutter|vater|freund|geschwister|bruder|schwester|zwilling|lehr|schule\b/;
const REMARK = /\([^()]*\)|\[[^[\]]*\]/g;
/** A form's grid: "Name of the child [First name]". */
const PART_IN_BRACKETS = /[([]([^()[\]]*)[)\]]\s*$/;

const FOR_WHOM =
  /^(?:for whom|voor wie|wie (?:meld|schrijf)|who\b.*\b(?:for|register\w*|enrol\w*)\W*$)/;
/** Microsoft Forms has a column "Name" of its own, so it numbers a question with that title. */
const SECOND_NAME = /^(name|naam)[12]$/;

export function readNameHeader(header: string): NameHeader | undefined {
  if (header.length > LONGEST_HEADER) return undefined;
  const text = plain(header)
    .replace(/^\W*(?:q|vraag|frage)? ?\d+/, "")
    .replace(SECOND_NAME, "$1");
  const outside = text.replace(REMARK, " ");
  if (SOMEONE_ELSE.test(text) || /\d/.test(outside)) return undefined;
  if (FOR_WHOM.test(outside)) return { part: "person", isChilds: true, isReaders: false };
  const pieces = piecesOf(outside);
  if (!pieces) return undefined;
  const remark = PART_IN_BRACKETS.exec(text)?.[1] ?? "";
  const inside = piecesOf(remark);
  // A short remark that we cannot read may well name a person: "Name (grandma)".
  if (!inside && !pieces.includes("child") && !/\s/.test(remark.trim())) return undefined;
  const said = new Set([...pieces, ...(inside ?? [])]);
  const part = partOf(said);
  const isChilds = said.has("child");
  return part && { part, isChilds, isReaders: said.has("reader") && !isChilds };
}

/** Whether a header is put to a parent about a child. */
export function speaksToParent(header: string): boolean {
  return TO_PARENT.test(plain(header));
}

const TO_PARENT = new RegExp(`\\b(?:your|uw|ihr\\w*) (?:${CHILD})\\b`);

/** The column in which Microsoft Forms names whoever signed in, if these are the headers of its export. */
export function accountHeader(headers: readonly string[]): string | undefined {
  const isExport = headers.some((header) => OF_MICROSOFT_FORMS.test(header));
  return isExport ? headers.find((header) => /^(?:name|naam)$/i.test(header)) : undefined;
}

const OF_MICROSOFT_FORMS =
  /^(?:start time|completion time|begintijd|tijd van voltooien|startzeit|(?:name|naam)2)$/i;

/** Whether a header asks for the child's name, perhaps in words that `readNameHeader` does not know. */
export function asksForChild(header: string): boolean {
  const text = plain(header);
  return /name|naam/.test(text) && OF_CHILD.test(text) && !SOMEONE_ELSE.test(text);
}

const OF_CHILD = new RegExp(`\\b(?:${CHILD})\\b`);

function partOf(said: ReadonlySet<Piece>): NamePart | undefined {
  if (said.has("first")) return said.has("last") ? "whole" : "first";
  if (said.has("last")) return "last";
  if (said.has("infix")) return "infix";
  if (said.has("name")) return "whole";
  return said.has("child") ? "person" : undefined;
}

function plain(header: string): string {
  return header.toLowerCase().replaceAll("ß", "ss").normalize("NFKD").replace(/\p{M}/gu, "");
}

function piecesOf(text: string): Piece[] | undefined {
  const words = (text.match(/[\p{L}\p{N}]+/gu) ?? []).map(piecesOfWord);
  return words.every((pieces) => pieces !== undefined) ? words.flat() : undefined;
}

function piecesOfWord(word: string): Piece[] | undefined {
  for (let end = word.length; end === word.length || end >= SHORTEST_IN_COMPOUND; end--) {
    const [piece] = PATTERNS.find(([, pattern]) => pattern.test(word.slice(0, end))) ?? [];
    const rest = piece && (end === word.length ? [] : piecesOfWord(word.slice(end)));
    if (piece && rest) return [piece, ...rest];
  }
  return undefined;
}
