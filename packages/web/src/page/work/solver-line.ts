import { remoteSolver, useSolver } from "@schoolmatch/engine/private/solver";
import { proxy } from "comlink";

type Line = ReturnType<Parameters<typeof remoteSolver>[0]>;
type Hear = Parameters<Parameters<typeof remoteSolver>[0]>[0];

/** Starts the solver's worker. Only the page can, where it was opened from disk. */
export type OpenSolver = (hear: Hear) => Promise<Line>;

export function useSolverOfPage(open: OpenSolver): void {
  useSolver(
    remoteSolver((hear) => {
      const line = open(proxy(hear));
      const fail = ({ message }: Error): void => hear({ failure: message });
      return {
        send: (request) => line.then((own) => own.send(request), fail),
        end: () =>
          line.then(
            (own) => own.end(),
            () => {},
          ),
      };
    }),
  );
}
