// seedrandom's main entry loads Node's crypto, and its published types do not cover this file.
declare module "seedrandom/lib/alea.js" {
  export default function alea(seed: string): { int32(): number };
}
