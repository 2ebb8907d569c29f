// The calls for a proof, which the small build lacks.
import { Colony } from "./colony";
import { Proof } from "./proof";

/** The individual becomes the best allocation that the proof finds, and the colony can breed no more. */
export function beginProof(colony: Colony, individual: i32, step: f64, fillsUp: bool): Proof {
  const proof = new Proof(colony, colony.population[individual], step);
  proof.begin(fillsUp);
  return proof;
}

export function advanceProof(proof: Proof, work: f64): bool {
  return proof.advance(work);
}

export function gapOf(proof: Proof): f64 {
  return proof.gap();
}
