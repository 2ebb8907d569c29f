// The widget's engine is one closed piece of code, so the build can tell which properties nothing reads, and give the
// others short names. tests/widget-engine.test.ts holds the result to the whole engine.
import { readFileSync } from "node:fs";
import { type ESTree, minifySync, parseSync, Visitor } from "vite";

/** These declare what goes into the engine or comes out of it, so all their words stay as they are. */
const BOUNDARY: readonly string[] = [
  "src/widget/api.ts",
  "src/widget/messages.ts",
  "../engine/src/tasks/cohorts/demand.ts",
  "../engine/src/solve/contract/evolution.ts",
  "../engine/src/entries/light/allocate.ts",
  "../engine/src/model/input.ts",
];
const OF_THE_PLATFORM: readonly string[] =
  "onmessage postMessage data now exports Module Instance done value next length message runs extraSeats".split(
    " ",
  );

/** The widget has no twins, friends, rules or other objective than the rank sum, and shows no warnings. */
const NEVER_SET: readonly string[] =
  "approve assured hasTwins inReservedSeat limits longExchanges placeRest protect quotas rest review roomForTwins rules solvers tighten".split(
    " ",
  );
const ALWAYS_GIVES: Readonly<Record<string, string>> = {
  checkCompleteLists: "undefined",
  checkWishes: "undefined",
  hasWishes: "false",
  isBeyondTop: "false",
  isTwin: "false",
  lengthByLevel: "(() => undefined)",
  listedWeights: "[]",
  warnOfUnequalTwins: "undefined",
  warnings: "[]",
};

/** Of these tables it can reach only a few entries. */
const ONLY_ENTRIES: Readonly<Record<string, readonly string[]>> = {
  EXPECTED: ["number", "whole-number", "one-of"],
  OPTION_PROBLEMS: ["bad-option", "population-too-large"],
};

const MAY_HAVE_EFFECT = /[(=]|\+\+|--|yield|await/;

type Edit = readonly [ESTree.Span, string];

export function shrink(engine: string): string {
  const kept = new Set([...OF_THE_PLATFORM, ...builtInNames(), ...kernelNames(engine)]);
  for (const file of BOUNDARY)
    for (const [, name] of readFileSync(file, "utf8").matchAll(/(\w+)(?:\??:|")/g)) kept.add(name);

  let code = edited(engine, whatIsKnown(engine));
  for (let before = ""; code !== before; ) {
    before = code;
    code = minified(edited(code, unreadProperties(code, kept)), { mangle: false });
  }
  // A name in a text may be a key, as in `school[column]`.
  const reserved = [...kept, ...survey(code).texts];
  return withCompactKernel(minified(code, { mangleProps: { include: /./, reserved } }));
}

function minified(code: string, options: Parameters<typeof minifySync>[2]): string {
  const result = minifySync("engine.js", code, options);
  if (result.errors.length > 0) throw new Error(result.errors[0].message);
  return result.code;
}

/** Of edits that lie within each other, the outer one counts. */
function edited(code: string, edits: readonly Edit[]): string {
  let [result, done] = ["", 0];
  for (const [{ start, end }, text] of edits.toSorted(
    ([one], [other]) => one.start - other.start,
  )) {
    if (start < done) continue;
    result += code.slice(done, start) + text;
    done = end;
  }
  return result + code.slice(done);
}

function whatIsKnown(code: string): Edit[] {
  const edits: Edit[] = [];
  const assigned = new Set<ESTree.Node>();
  new Visitor({
    AssignmentExpression: ({ left }) => void assigned.add(left),
    MemberExpression(node) {
      if (node.computed || assigned.has(node) || !NEVER_SET.includes(node.property.name)) return;
      edits.push([node, "(void 0)"]);
    },
    VariableDeclarator({ id, init }) {
      if (id.type !== "Identifier" || !Object.hasOwn(ONLY_ENTRIES, id.name)) return;
      for (const entry of init?.type === "ObjectExpression" ? init.properties : []) {
        if (entry.type === "Property" && !ONLY_ENTRIES[id.name].includes(nameOf(entry.key)))
          edits.push([entry, "...{}"]);
      }
    },
    CallExpression(node) {
      const { callee } = node;
      if (callee.type === "Identifier" && Object.hasOwn(ALWAYS_GIVES, callee.name))
        edits.push([node, ALWAYS_GIVES[callee.name]]);
    },
  }).visit(parseSync("engine.js", code).program);
  return edits;
}

function unreadProperties(code: string, kept: ReadonlySet<string>): Edit[] {
  const { declared, read, texts } = survey(code);
  return declared.flatMap(([name, edit]) =>
    kept.has(name) || read.has(name) || texts.has(name) ? [] : [edit],
  );
}

/** `declared` has each property and method, with the edit that takes it out. */
function survey(code: string): {
  declared: [string, Edit][];
  read: Set<string>;
  texts: Set<string>;
} {
  const declared: [string, Edit][] = [];
  const [read, texts, keys] = [new Set<string>(), new Set<string>(), new Set<ESTree.Node>()];
  new Visitor({
    MemberExpression: ({ computed, property }) => void (computed || read.add(property.name)),
    ObjectPattern({ properties }) {
      for (const one of properties) if (one.type === "Property") read.add(nameOf(one.key));
    },
    ObjectExpression({ properties }) {
      for (const one of properties) {
        if (one.type !== "Property" || one.computed) continue;
        keys.add(one.key);
        const value = code.slice(one.value.start, one.value.end);
        const isIdle = /Function/.test(one.value.type) || !MAY_HAVE_EFFECT.test(value);
        declared.push([nameOf(one.key), [one, isIdle ? "...{}" : `...((${value}), {})`]]);
      }
    },
    MethodDefinition(node) {
      if (!node.computed) declared.push([nameOf(node.key), [node, ""]]);
    },
    Literal: (node) => void (keys.has(node) || texts.add(String(node.value))),
    TemplateElement: ({ value }) => void texts.add(value.cooked ?? ""),
  }).visit(parseSync("engine.js", code).program);
  return { declared, read, texts };
}

function nameOf(key: ESTree.PropertyKey): string {
  return key.type === "Literal" ? String(key.value) : (key as ESTree.IdentifierName).name;
}

function builtInNames(): string[] {
  const types = [
    Object,
    Function,
    Array,
    String,
    Number,
    Math,
    JSON,
    Map,
    Set,
    Promise,
    RegExp,
    Error,
    Symbol,
    ArrayBuffer,
    DataView,
    Int32Array,
    Object.getPrototypeOf(Int32Array),
  ];
  return types.flatMap((type) => [type, type.prototype ?? {}].flatMap(Object.getOwnPropertyNames));
}

const KERNEL = /(["`])(0061736d[\da-f]+)\1/;

function kernelNames(engine: string): string[] {
  const [, , hex] = KERNEL.exec(engine) ?? [];
  if (!hex) return [];
  const kernel = new WebAssembly.Module(Buffer.from(hex, "hex"));
  return WebAssembly.Module.exports(kernel).map(({ name }) => name);
}

/** Most of the kernel's bytes become one character, which gzips an eighth smaller than two digits. */
function withCompactKernel(engine: string): string {
  const [literal, , hex] = KERNEL.exec(engine) ?? [];
  if (!literal) return engine;
  const text = [...Buffer.from(hex, "hex")]
    .map((byte) => ["", " ", "!"][Math.floor(byte / 90)] + String.fromCharCode(35 + (byte % 90)))
    .join("");
  const toHex = `([one, two]) => (256 + (two ?? one).charCodeAt() - 35 + (two ? 90 * (one.charCodeAt() - 31) : 0)).toString(16).slice(1)`;
  return `var kernelHex = ${JSON.stringify(text)}.replace(/[ !]?./g, ${toHex});${engine.replace(literal, "(kernelHex)")}`;
}
