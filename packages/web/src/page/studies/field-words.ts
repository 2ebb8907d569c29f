import { texts } from "../language.js";

/** By option. */
export const STUDY_FIELDS = texts(
  {
    methods: "Methods",
    method: "Method",
    extra: "Seats to share out",
    goal: "Goal",
    maxGrowth: "Most growth of a school, %",
    runs: "Runs",
    samples: "Samples",
    draws: "Draws with many lying",
    addSeats: "Seats",
    listLength: "Schools on a list",
    demand: "Demand table",
    levels: "Levels table",
  },
  {
    methods: "Methoden",
    method: "Methode",
    extra: "Te verdelen plaatsen",
    goal: "Doel",
    maxGrowth: "Maximale groei per school, %",
    runs: "Herhalingen",
    samples: "Proeven",
    draws: "Lotingen met velen",
    addSeats: "Plaatsen",
    listLength: "Scholen op een lijst",
    demand: "Vraagtabel",
    levels: "Niveautabel",
  },
);
