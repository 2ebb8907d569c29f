// The part of Papa Parse that we use. Its published types would bring Node's globals into the engine.
declare module "papaparse" {
  interface Dialect {
    readonly delimiter: string;
    readonly newline: "\n";
  }

  interface Parsing extends Dialect {
    readonly fastMode: boolean;
    /** The most rows to read; 0 for all. */
    readonly preview: number;
    step(row: { readonly data: string[]; readonly errors: readonly unknown[] }): void;
  }

  interface Writing extends Dialect {
    /** Whether to quote a cell that would do without. */
    quotes(cell: string | number): boolean;
  }

  const Papa: {
    parse(text: string, config: Parsing): void;
    unparse(rows: readonly (readonly unknown[])[], config: Writing): string;
  };
  export default Papa;
}
