import {
  type Batch,
  type BatchResult,
  createExperiment,
  type Experiment,
  prepareFor,
  runBatch,
  type Study,
} from "@schoolmatch/engine/private/studies";

/** A worker that does runs of a study. */
export class Hand {
  private experiment: Promise<Experiment> | undefined;

  /** The study is sent only when it is another than that of the batch before. */
  async work(batch: Batch, study?: Study): Promise<BatchResult> {
    if (study) this.experiment = prepareFor(study).then(() => createExperiment(study));
    return runBatch(await (this.experiment as Promise<Experiment>), batch);
  }
}
