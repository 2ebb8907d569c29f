declare module "virtual:engine" {
  /** Runs the script's own worker, listening on the port. */
  export function startEngine(port: MessagePort): void;
}
