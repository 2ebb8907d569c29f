// The part of saxen that we use. It comes without types.
declare module "saxen" {
  export type Attributes = Readonly<Record<string, string | undefined>>;
  export type Decode = (text: string) => string;

  export class Parser {
    /** Gives elements and attributes these prefixes, by namespace, whichever the file has chosen. */
    ns(prefixes: Readonly<Record<string, string>>): void;
    on(
      event: "openTag",
      handle: (name: string, attributes: () => Attributes, decode: Decode) => void,
    ): void;
    on(event: "closeTag" | "cdata", handle: (nameOrText: string) => void): void;
    on(event: "text", handle: (text: string, decode: Decode) => void): void;
    /** Throws at XML that is not well formed. */
    parse(xml: string): void;
  }
}
