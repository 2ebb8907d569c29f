// The search over cut-offs as JavaScript.
export * from "../assembly/cut-offs/calls";
export * from "../assembly/cut-offs/proof-calls";
