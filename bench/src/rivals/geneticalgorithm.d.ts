declare module "geneticalgorithm" {
  export default function create<Genome>(settings: {
    population: Genome[];
    populationSize: number;
    mutationFunction(genome: Genome): Genome;
    crossoverFunction(first: Genome, second: Genome): Genome[];
    fitnessFunction(genome: Genome): number;
  }): { evolve(): unknown };
}
